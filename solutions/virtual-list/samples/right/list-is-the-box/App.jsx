import { useState } from 'react';

export default function App({ items }) {
  const [top, setTop] = useState(0);
  const first = Math.floor(top / 40);
  const indexes = Array.from({ length: 12 }, (_, i) => first + i).filter((i) => i < items.length);
  return (
    <ul
      style={{ position: 'relative', height: 400, overflow: 'auto' }}
      onScroll={(event) => setTop(event.target.scrollTop)}
    >
      <li role="presentation" style={{ height: items.length * 40, listStyle: 'none' }} />
      {indexes.map((i) => (
        <li
          key={i}
          aria-posinset={i + 1}
          aria-setsize={items.length}
          style={{ position: 'absolute', top: 0, height: 40, transform: `translate(0px, ${i * 40}px)` }}
        >
          {items[i]}
        </li>
      ))}
    </ul>
  );
}
