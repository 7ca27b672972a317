import { useState } from 'react';
export default function App({ items }) {
  const [top, setTop] = useState(0);
  const first = Math.max(0, Math.min(Math.floor(top / 40), items.length - 10) - 3);
  const rows = items.slice(first, first + 17);
  return (
    <div style={{ height: 400, overflowY: 'auto' }} onScroll={(e) => setTop(e.currentTarget.scrollTop)}>
      <div style={{ height: `calc(${items.length} * var(--row))`, ['--row']: '40px' }}>
        <ul style={{ margin: 0, padding: 0, transform: `translateY(calc(${first} * 40px))` }}>
          {rows.map((t, n) => (
            <li
              key={first + n}
              aria-posinset={first + n + 1}
              aria-setsize={items.length}
              style={{ height: 40 }}
            >
              {t}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
