import { type KeyboardEvent, useId, useState } from 'react';
import './tree.css';
import { type FileNode, replace, rowsOf } from './tree.ts';

export interface Props {
  nodes: FileNode[];
  onChange: (nodes: FileNode[]) => void;
}

export default function App({ nodes, onChange }: Props) {
  const [openIds, setOpenIds] = useState<string[]>([]);
  const [selectedId, setSelectedId] = useState<string>();
  const [task, setTask] = useState<'file' | 'folder' | 'rename'>();
  const prefix = useId();
  const rows = rowsOf(nodes, openIds);
  const selected = rows.find(({ node }) => node.id === selectedId);
  const tabStop = selected ?? rows[0];

  function setOpen({ id }: FileNode, isOpen: boolean) {
    setOpenIds((ids) => (isOpen ? [...ids, id] : ids.filter((one) => one !== id)));
  }

  function goTo(node: FileNode | undefined) {
    if (!node) return;
    setSelectedId(node.id);
    document.getElementById(prefix + node.id)!.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    const { node, parent } = tabStop!;
    const at = rows.indexOf(tabStop!);
    const isOpen = node.children && openIds.includes(node.id);
    const action = {
      ArrowDown: () => goTo(rows[at + 1]?.node),
      ArrowUp: () => goTo(rows[at - 1]?.node),
      Home: () => goTo(nodes[0]),
      End: () => goTo(rows.at(-1)!.node),
      ArrowRight: () => (isOpen ? goTo(node.children![0]) : setOpen(node, true)),
      ArrowLeft: () => (isOpen ? setOpen(node, false) : goTo(parent)),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  function add(node: FileNode) {
    const folder = selected?.node.children ? selected.node : selected?.parent;
    if (!folder) return onChange([...nodes, node]);
    setOpen(folder, true);
    onChange(replace(nodes, folder.id, { ...folder, children: [...folder.children!, node] }));
  }

  function finish(name: string) {
    if (name === '') return;
    setTask(undefined);
    if (task !== 'rename') add({ id: crypto.randomUUID(), name, ...(task === 'folder' && { children: [] }) });
    else if (selected) onChange(replace(nodes, selected.node.id, { ...selected.node, name }));
  }

  const draw = (node: FileNode) => {
    const isOpen = node.children && openIds.includes(node.id);
    return (
      <li
        key={node.id}
        id={prefix + node.id}
        role="treeitem"
        aria-label={node.name}
        aria-expanded={isOpen}
        aria-selected={node === selected?.node}
        tabIndex={node === tabStop!.node ? 0 : -1}
      >
        <span
          onClick={() => {
            goTo(node);
            setOpen(node, !isOpen);
          }}
        >
          {node.name}
        </span>
        {isOpen && <ul role="group">{node.children!.map(draw)}</ul>}
      </li>
    );
  };

  return (
    <div>
      <button type="button" onClick={() => setTask('file')}>
        New file
      </button>
      <button type="button" onClick={() => setTask('folder')}>
        New folder
      </button>
      <button type="button" disabled={!selected} onClick={() => setTask('rename')}>
        Rename
      </button>
      <button type="button" disabled={!selected} onClick={() => onChange(replace(nodes, selected!.node.id))}>
        Delete
      </button>
      {task && (
        <input
          autoFocus
          aria-label="Name"
          defaultValue={task === 'rename' ? selected?.node.name : ''}
          onBlur={() => setTask(undefined)}
          onKeyDown={({ key, currentTarget }) => {
            if (key === 'Enter') finish(currentTarget.value.trim());
            if (key === 'Escape') setTask(undefined);
          }}
        />
      )}
      <ul role="tree" aria-label="Files" onKeyDown={onKeyDown}>
        {nodes.map(draw)}
      </ul>
    </div>
  );
}
