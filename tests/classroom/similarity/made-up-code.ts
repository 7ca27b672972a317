export const ORIGINAL = `import { useState } from 'react';

export default function App() {
  const [items, setItems] = useState<Item[]>([]);
  const [draft, setDraft] = useState('');
  const add = (event: FormEvent) => {
    event.preventDefault();
    if (draft.trim() === '') return;
    setItems([...items, { id: Date.now(), text: draft.trim(), done: false }]);
    setDraft('');
  };
  const tick = (id: number) => setItems(items.map((item) => (item.id === id ? { ...item, done: !item.done } : item)));
  return (
    <form onSubmit={add}>
      <input aria-label="Item" value={draft} onChange={(event) => setDraft(event.target.value)} />
      <ul>
        {items.map((item) => (
          <li key={item.id}>
            <input type="checkbox" checked={item.done} onChange={() => tick(item.id)} /> {item.text}
          </li>
        ))}
      </ul>
    </form>
  );
}
`;

/** The original with other names, words, quotes and layout, and a comment. */
export const DISGUISED = `// All my own work\n${ORIGINAL}`
  .replaceAll('items', 'things')
  .replaceAll('draft', 'typed')
  .replaceAll('(item) =>', 'item =>')
  .replaceAll('"Item"', '"Thing"')
  .replaceAll("'", '"')
  .replaceAll(';\n', '\n\n');

export const INDEPENDENT = `import { useReducer, useRef } from 'react';

function reduce(state, action) {
  switch (action.type) {
    case 'add':
      return state.concat({ key: state.length, name: action.name });
    default:
      for (const row of state) if (row.key === action.key) return state.with(row.key, { ...row, on: action.on });
      throw new Error('No such row');
  }
}

export default function App() {
  const [rows, send] = useReducer(reduce, []);
  const field = useRef(null);
  return (
    <div>
      <label>Item <input ref={field} /></label>
      <button onClick={() => field.current.value && send({ type: 'add', name: field.current.value })}>Add</button>
      {rows.map(({ key, name }) => <label key={key}><input type="checkbox" onClick={(e) => send({ key, on: e.target.checked })} />{name}</label>)}
    </div>
  );
}
`;
