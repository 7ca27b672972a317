import { createContext, type KeyboardEvent, useContext, useState } from 'react';

type Node = { id: string; name: string; children?: Node[] };
type View = {
  open: Set<string>;
  current?: string;
  stop?: string;
  mode: string;
  toggle: (id: string, to: boolean) => void;
  select: (id: string) => void;
  done: (name: string) => void;
};
const Tree = createContext<View>(null!);

function locate(list: Node[], id?: string): [Node, Node[]] | undefined {
  for (const node of list) {
    const found = node.id === id ? ([node, list] as [Node, Node[]]) : locate(node.children ?? [], id);
    if (found) return found;
  }
}

function NameBox({ initial = '' }) {
  const { done } = useContext(Tree);
  return (
    <input
      autoFocus
      aria-label="New name"
      defaultValue={initial}
      onClick={(e) => e.stopPropagation()}
      onKeyDown={(e) => {
        e.stopPropagation();
        if (e.key === 'Enter') done(e.currentTarget.value.trim());
        if (e.key === 'Escape') done('');
      }}
    />
  );
}

function Item({ node }: { node: Node }) {
  const { open, current, stop, mode, toggle, select } = useContext(Tree);
  const isOpen = open.has(node.id);
  function onKeyDown(e: KeyboardEvent<HTMLElement>) {
    e.stopPropagation();
    const me = e.currentTarget;
    const all = [...me.closest('[role=tree]')!.querySelectorAll('li')].filter(
      (one) => !one.closest('[hidden]'),
    );
    const i = all.indexOf(me as HTMLLIElement);
    if (node.children && e.key === (isOpen ? 'ArrowLeft' : 'ArrowRight')) return toggle(node.id, !isOpen);
    const next = {
      ArrowDown: all[i + 1],
      ArrowUp: all[i - 1],
      Home: all[0],
      End: all.at(-1),
      ArrowRight: me.querySelector('li'),
      ArrowLeft: me.parentElement!.closest('li'),
    }[e.key];
    if (next) {
      next.focus();
      select(next.dataset.id!);
    }
  }
  return (
    <li
      role="treeitem"
      data-id={node.id}
      tabIndex={stop === node.id ? 0 : -1}
      aria-selected={current === node.id || undefined}
      aria-expanded={node.children ? isOpen : undefined}
      onKeyDown={onKeyDown}
      onClick={(e) => {
        e.stopPropagation();
        select(node.id);
        toggle(node.id, !isOpen);
      }}
    >
      {mode === 'rename' && current === node.id ? <NameBox initial={node.name} /> : node.name}
      {node.children && (
        <ul role="group" hidden={!isOpen}>
          {node.children.map((child) => (
            <Item key={child.id} node={child} />
          ))}
        </ul>
      )}
    </li>
  );
}

export default function Explorer({ nodes, onChange }: { nodes: Node[]; onChange: (nodes: Node[]) => void }) {
  const [open, setOpen] = useState(new Set<string>());
  const [current, select] = useState<string>();
  const [mode, setMode] = useState('');
  const toggle = (id: string, to: boolean) =>
    setOpen((old) => new Set(to ? [...old, id] : [...old].filter((one) => one !== id)));
  function change(how: (list: Node[], node?: Node) => unknown) {
    const copy = structuredClone(nodes);
    const [node, list = copy] = locate(copy, current) ?? [];
    how(list, node);
    onChange(copy);
  }
  function done(name: string) {
    setMode('');
    if (!name) return;
    change((list, node) => {
      if (mode === 'rename') return (node!.name = name);
      if (node?.children) toggle(node.id, true);
      (node?.children ?? list).push({
        id: `new-${Date.now()}`,
        name,
        ...(mode === 'folder' ? { children: [] } : {}),
      });
    });
  }
  const exists = locate(nodes, current);
  return (
    <Tree.Provider
      value={{ open, current, stop: exists ? current : nodes[0]?.id, mode, toggle, select, done }}
    >
      <menu>
        <button onClick={() => setMode('file')}>+ New file</button>
        <button onClick={() => setMode('folder')}>+ New folder</button>
        {exists && (
          <>
            <button onClick={() => setMode('rename')}>Rename</button>
            <button onClick={() => change((list, node) => list.splice(list.indexOf(node!), 1))}>
              Delete
            </button>
          </>
        )}
      </menu>
      <h2 id="title">Files</h2>
      <ul role="tree" aria-labelledby="title">
        {nodes.map((node) => (
          <Item key={node.id} node={node} />
        ))}
      </ul>
      {(mode === 'file' || mode === 'folder') && <NameBox key={mode} />}
    </Tree.Provider>
  );
}
