import { useState, useRef, useEffect } from 'react';

function load() {
  try {
    return JSON.parse(localStorage.getItem('rows'))
      .filter((r) => r && typeof r.label === 'string')
      .map((r, i) => ({ ...r, id: i + 1 }));
  } catch {
    return [];
  }
}
export default function App() {
  const [rows, setRows] = useState(load);
  const [draft, setDraft] = useState('');
  const [view, setView] = useState('All');
  useEffect(() => {
    localStorage.setItem('rows', JSON.stringify(rows));
  }, [rows]);
  const add = (label) => {
    if (!label.trim()) return;
    setRows([...rows, { id: rows.length + 1, label, done: false }]);
    setDraft('');
  };
  const flip = (id) => setRows(rows.map((r) => (r.id === id ? { ...r, done: !r.done } : r)));
  const drop = (id) => setRows((all) => all.filter((r) => r.id !== id));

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
        {rows
          .filter((r) => view === 'All' || r.done === (view === 'Completed'))
          .map((row) => (
            <li key={row.id}>
              <input type="checkbox" checked={row.done} onChange={() => flip(row.id)} />
              <span>{row.label}</span>
              <button className="bin" onClick={() => drop(row.id)}>
                Remove
              </button>
            </li>
          ))}
      </ul>
      <nav>
        {['All', 'Active', 'Completed'].map((v) => (
          <button key={v} onClick={() => setView(v)}>
            {v}
          </button>
        ))}
      </nav>
    </main>
  );
}
