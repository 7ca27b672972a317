import { useState } from 'react';
import './fade.css';

export default function App() {
  const [rows, setRows] = useState([]);
  const [draft, setDraft] = useState('');

  const add = (label) => {
    if (!label.trim()) return;
    setRows([...rows, { id: crypto.randomUUID(), label, done: false }]);
    setDraft('');
  };
  const flip = (id) => setRows(rows.map((r) => (r.id === id ? { ...r, done: !r.done } : r)));
  const drop = (id) => setRows((all) => all.filter((r) => r.id !== id));
  const [going, setGoing] = useState([]);
  return (
    <main>
      <form
        onSubmit={(e) => {
          e.preventDefault();
          add(draft);
        }}
      >
        <input aria-label="Thing" value={draft} onChange={(e) => setDraft(e.target.value)} />
        <button>Add</button>
      </form>
      <ul>
        {rows.map((row) => (
          <li
            key={row.id}
            className={going.includes(row.id) ? 'fade' : ''}
            onTransitionEnd={() => drop(row.id)}
          >
            <input type="checkbox" checked={row.done} onChange={() => flip(row.id)} />
            <span>{row.label}</span>
            <button onClick={() => setGoing([...going, row.id])}>Remove</button>
          </li>
        ))}
      </ul>
      <p>{rows.filter((r) => !r.done).length} left</p>
    </main>
  );
}
