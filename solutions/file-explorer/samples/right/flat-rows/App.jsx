import { produce } from 'immer';
import { nanoid } from 'nanoid';
import { useRef, useState } from 'react';

function flatten(nodes, open, path = []) {
  return nodes.flatMap((node, i) => [
    { ...node, path: [...path, i] },
    ...(node.children && open[node.id] ? flatten(node.children, open, [...path, i]) : []),
  ]);
}
const listAt = (nodes, path) => path.reduce((list, i) => list[i].children, nodes);

export default function App({ nodes, onChange }) {
  const [open, setOpen] = useState({});
  const [id, setId] = useState(null);
  const [form, setForm] = useState(null);
  const tree = useRef();
  const rows = flatten(nodes, open);
  const row = rows.find((one) => one.id === id);
  const edit = (recipe) =>
    onChange(
      produce(
        nodes,
        (draft) => void recipe(draft, row ? listAt(draft, row.path.slice(0, -1)) : draft, row?.path.at(-1)),
      ),
    );
  const expand = (one, to) => setOpen({ ...open, [one.id]: to });

  function submit(e) {
    e.preventDefault();
    const name = form.text.trim();
    setForm(null);
    if (!name) return;
    if (form.kind === 'Rename') return edit((_, list, i) => (list[i].name = name));
    edit((_, list, i) =>
      (list[i]?.children ?? list).push({
        id: nanoid(),
        name,
        children: form.kind === 'New folder' ? [] : undefined,
      }),
    );
    if (row?.children) expand(row, true);
  }

  function onKey(key, one, i) {
    const isOpen = one.children && open[one.id];
    let to = { ArrowDown: i + 1, ArrowUp: i - 1, Home: 0, End: rows.length - 1 }[key];
    if (key === 'ArrowRight') {
      if (!isOpen) expand(one, true);
      else if (one.children.length) to = i + 1;
    }
    if (key === 'ArrowLeft') {
      if (isOpen) expand(one, false);
      else to = rows.findLastIndex((other, j) => j < i && other.path.length < one.path.length);
    }
    tree.current.children[to]?.focus();
  }

  return (
    <>
      <div ref={tree} role="tree" aria-label="Project files">
        {rows.map((one, i) => (
          <div
            key={one.id}
            role="treeitem"
            aria-level={one.path.length}
            aria-expanded={one.children && !!open[one.id]}
            aria-selected={one === row}
            tabIndex={one === (row ?? rows[0]) ? 0 : -1}
            onFocus={() => setId(one.id)}
            onClick={() => expand(one, !open[one.id])}
            onKeyDown={(e) => onKey(e.key, one, i)}
          >
            {one.children ? '📁' : '📄'} {one.name}
          </div>
        ))}
      </div>
      {['New file', 'New folder', 'Rename'].map((kind) => (
        <button
          key={kind}
          disabled={kind === 'Rename' && !row}
          onClick={() => setForm({ kind, text: kind === 'Rename' ? row.name : '' })}
        >
          {kind}
        </button>
      ))}
      <button
        onClick={() => row && confirm(`Delete ${row.name}?`) && edit((_, list, i) => list.splice(i, 1))}
      >
        Delete
      </button>
      {form && (
        <form key={form.kind} onSubmit={submit}>
          <input
            autoFocus
            placeholder="Name"
            value={form.text}
            onChange={(e) => setForm({ ...form, text: e.target.value })}
            onKeyDown={(e) => e.key === 'Escape' && setForm(null)}
          />
          <button>OK</button>
        </form>
      )}
    </>
  );
}
