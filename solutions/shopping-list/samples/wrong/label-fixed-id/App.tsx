import { useState } from 'react';
let next = 0;
export default function App() {
  const [items, set] = useState<{ id: number; text: string; done: boolean; going?: boolean }[]>([]);
  const [text, setText] = useState('');
  function add(e: React.FormEvent) {
    e.preventDefault();
    if (!text.trim()) return;
    set([...items, { id: next++, text: text.trim(), done: false }]);
    setText('');
  }
  const tick = (id: number) => set(items.map((x) => (x.id === id ? { ...x, done: !x.done } : x)));
  const del = (id: number) => set(items.filter((x) => x.id !== id));
  return (
    <div>
      <form onSubmit={add}>
        <input aria-label="Item" value={text} onChange={(e) => setText(e.target.value)} />
        <button>Add</button>
      </form>
      <ul>
        {items.map((i) => (
          <li key={i.id}>
            <input id="done" type="checkbox" checked={i.done} onChange={() => tick(i.id)} />
            <label htmlFor="done">{i.text}</label>
            <button onClick={() => del(i.id)}>Delete</button>
          </li>
        ))}
      </ul>
      <p>{items.filter((i) => !i.done).length} left</p>
    </div>
  );
}
