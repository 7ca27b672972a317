import { useState } from 'react';
import './list.css';

export default function App({ items }) {
  const [top, setTop] = useState(0);
  const first = Math.max(0, Math.min(Math.floor(top / 40), items.length - 10));
  const rows = items.slice(first, first + 11);

  function onScroll(event) {
    const box = event.currentTarget;
    requestAnimationFrame(() => setTop(box.scrollTop));
  }

  return (
    <main>
      <h1>{items.length} rows</h1>
      <ul className="box" onScroll={onScroll}>
        <div style={{ height: first * 40 }} />
        {rows.map((item, i) => (
          <li key={first + i} aria-posinset={first + i + 1} aria-setsize={items.length}>
            <span className="number">#{first + i + 1}</span>
            <span>{item}</span>
          </li>
        ))}
        <div style={{ height: (items.length - first - rows.length) * 40 }} />
      </ul>
      {items.length === 0 && <p>Nothing here yet.</p>}
    </main>
  );
}
