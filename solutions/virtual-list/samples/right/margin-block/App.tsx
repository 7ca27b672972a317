import { useState } from 'react';
export default function App({ items }: { items: string[] }) {
  const [top, setTop] = useState(0);
  const first = Math.max(0, Math.min(Math.floor(top / 40), items.length - 10) - 3);
  const rows = items.slice(first, first + 17);
  return (
    <div style={{ height: 400, overflowY: 'auto' }} onScroll={(e) => setTop(e.currentTarget.scrollTop)}>
      <div style={{ display: 'flow-root', overflowAnchor: 'none' }}>
        <ul
          style={{
            marginBlock: `${first * 40}px ${(items.length - first - rows.length) * 40}px`,
            padding: 0,
          }}
        >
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
