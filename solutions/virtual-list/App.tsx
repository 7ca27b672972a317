import { useState } from 'react';

interface Props {
  items: string[];
}

const BOX_HEIGHT = 400;
const ROW_HEIGHT = 40;
// Spare rows on each side hide the moment between a scroll and the next render.
const SPARE_ROWS = 5;

export default function App({ items }: Props) {
  const [scrollTop, setScrollTop] = useState(0);
  const start = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
  const end = Math.ceil((scrollTop + BOX_HEIGHT) / ROW_HEIGHT) + SPARE_ROWS;

  return (
    <div
      style={{ height: BOX_HEIGHT, overflowY: 'auto' }}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
    >
      <ul style={{ position: 'relative', height: items.length * ROW_HEIGHT, margin: 0 }}>
        {items.slice(start, end).map((item, offset) => {
          const index = start + offset;
          return (
            <li
              key={index}
              aria-posinset={index + 1}
              aria-setsize={items.length}
              style={{ position: 'absolute', top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
            >
              {item}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
