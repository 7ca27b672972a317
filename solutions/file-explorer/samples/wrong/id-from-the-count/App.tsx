import { type KeyboardEvent, useEffect, useRef, useState } from 'react';

export interface FileNode {
  id: string;
  name: string;
  children?: FileNode[];
}

export interface Props {
  nodes: FileNode[];
  onChange: (nodes: FileNode[]) => void;
}

interface Entry {
  node: FileNode;
  parent: FileNode | null;
}
type Mode = 'file' | 'folder' | 'rename';

function walk(
  nodes: FileNode[],
  enter: (node: FileNode) => boolean,
  parent: FileNode | null = null,
): Entry[] {
  return nodes.flatMap((node) => [
    { node, parent },
    ...(node.children && enter(node) ? walk(node.children, enter, node) : []),
  ]);
}

function update(nodes: FileNode[], id: string, change: (node: FileNode) => FileNode[]): FileNode[] {
  return nodes.flatMap((node) => {
    if (node.id === id) return change(node);
    return node.children ? [{ ...node, children: update(node.children, id, change) }] : [node];
  });
}

export default function App({ nodes, onChange }: Props) {
  const [openIds, setOpenIds] = useState<string[]>([]);
  const [selectedId, setSelectedId] = useState<string | null>(null);
  const [editor, setEditor] = useState<{ mode: Mode } | null>(null);
  const [draft, setDraft] = useState('');
  const items = useRef(new Map<string, HTMLElement>());
  const input = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (editor) input.current?.focus();
  }, [editor]);

  const isOpen = (node: FileNode) => openIds.includes(node.id);
  const all = walk(nodes, () => true);
  const shown = walk(nodes, isOpen);
  const selected = all.find(({ node }) => node.id === selectedId);
  const tabStop = shown.find(({ node }) => node.id === selectedId) ?? shown[0];

  function setOpen(id: string, open: boolean) {
    setOpenIds((ids) => [...ids.filter((other) => other !== id), ...(open ? [id] : [])]);
  }

  function goTo(node?: FileNode | null) {
    if (!node) return;
    setSelectedId(node.id);
    setEditor(null);
    items.current.get(node.id)?.focus();
  }

  function handleKeyDown(event: KeyboardEvent) {
    const index = shown.findIndex(({ node }) => items.current.get(node.id) === event.target);
    if (index === -1) return;
    const { node, parent } = shown[index];
    switch (event.key) {
      case 'ArrowDown':
        goTo(shown[index + 1]?.node);
        break;
      case 'ArrowUp':
        goTo(shown[index - 1]?.node);
        break;
      case 'Home':
        goTo(shown[0].node);
        break;
      case 'End':
        goTo(shown[shown.length - 1].node);
        break;
      case 'ArrowRight':
        if (!node.children) break;
        if (isOpen(node)) goTo(node.children[0]);
        else setOpen(node.id, true);
        break;
      case 'ArrowLeft':
        if (node.children && isOpen(node)) setOpen(node.id, false);
        else goTo(parent);
        break;
      default:
        return;
    }
    event.preventDefault();
  }

  function start(mode: Mode) {
    setDraft(mode === 'rename' ? (selected?.node.name ?? '') : '');
    setEditor({ mode });
  }

  function commit() {
    const name = draft.trim();
    if (!editor || !name) return;
    setEditor(null);
    if (editor.mode === 'rename') {
      if (selected) onChange(update(nodes, selected.node.id, (node) => [{ ...node, name }]));
      return;
    }
    const id = `node-${all.length + 1}`;
    const created: FileNode = editor.mode === 'folder' ? { id, name, children: [] } : { id, name };
    const folder = selected?.node.children ? selected.node : selected?.parent;
    if (!folder) {
      onChange([...nodes, created]);
      return;
    }
    setOpen(folder.id, true);
    onChange(
      update(nodes, folder.id, (node) => [{ ...node, children: [...(node.children ?? []), created] }]),
    );
  }

  function remove() {
    if (!selected) return;
    setEditor(null);
    setSelectedId(null);
    onChange(update(nodes, selected.node.id, () => []));
  }

  function renderItem(node: FileNode) {
    return (
      <li
        key={node.id}
        role="treeitem"
        aria-label={node.name}
        aria-selected={node.id === selectedId}
        aria-expanded={node.children ? isOpen(node) : undefined}
        tabIndex={node.id === tabStop?.node.id ? 0 : -1}
        ref={(element) => {
          if (element) items.current.set(node.id, element);
          else items.current.delete(node.id);
        }}
      >
        <div
          style={{ cursor: 'pointer', background: node.id === selectedId ? '#dbeafe' : undefined }}
          onClick={() => {
            goTo(node);
            if (node.children) setOpen(node.id, !isOpen(node));
          }}
        >
          {node.name}
        </div>
        {node.children && isOpen(node) && <ul role="group">{node.children.map(renderItem)}</ul>}
      </li>
    );
  }

  return (
    <div>
      <div>
        <button type="button" onClick={() => start('file')}>
          New file
        </button>
        <button type="button" onClick={() => start('folder')}>
          New folder
        </button>
        <button type="button" disabled={!selected} onClick={() => start('rename')}>
          Rename
        </button>
        <button type="button" disabled={!selected} onClick={remove}>
          Delete
        </button>
      </div>
      <ul role="tree" aria-label="Files" onKeyDown={handleKeyDown}>
        {nodes.map(renderItem)}
      </ul>
      {editor && (
        <label>
          Name{' '}
          <input
            ref={input}
            value={draft}
            onChange={(event) => setDraft(event.target.value)}
            onKeyDown={(event) => {
              if (event.key === 'Enter') {
                event.preventDefault();
                commit();
              } else if (event.key === 'Escape') {
                setEditor(null);
              }
            }}
          />
        </label>
      )}
    </div>
  );
}
