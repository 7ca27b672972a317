import { useState } from 'react';

export default function App({ items }: { items: string[] }) {
  const [[from, to], setRange] = useState([0, 11]);
  const start = Math.min(from, items.length);
  const end = Math.min(to, items.length);
  return (
    <div
      style={{ height: 400, overflowY: 'auto' }}
      onScroll={({ currentTarget: { scrollTop, clientHeight } }) =>
        setRange([Math.floor(scrollTop / 40), Math.ceil((scrollTop + clientHeight) / 40)])
      }
    >
      {items.length === 0 && <p>Nothing here</p>}
      <ul style={{ margin: 0, paddingTop: start * 40, paddingBottom: (items.length - end) * 40 }}>
        {items.slice(start, end).map((item, i) => (
          <li
            key={`${start + i} ${item}`}
            aria-posinset={start + i + 1}
            aria-setsize={items.length}
            style={{ height: 39, borderBottom: '1px solid silver' }}
          >
            {item}
          </li>
        ))}
      </ul>
    </div>
  );
}
