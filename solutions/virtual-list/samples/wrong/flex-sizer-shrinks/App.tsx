import { useRef } from 'react';
import { useVirtualizer } from '@tanstack/react-virtual';
import s from './v.module.css';
export default function App({ items }: { items: string[] }) {
  const box = useRef<HTMLDivElement>(null);
  const v = useVirtualizer({
    count: items.length,
    getScrollElement: () => box.current,
    estimateSize: () => 40,
    overscan: 8,
  });
  return (
    <>
      <h1>{items.length.toLocaleString()} rows</h1>
      <button onClick={() => v.scrollToIndex(0)}>Top</button>
      <div ref={box} className={s.box} tabIndex={0}>
        <ul className={s.list} style={{ height: v.getTotalSize() }}>
          {v.getVirtualItems().map((r) => (
            <li
              key={r.key}
              data-index={r.index}
              ref={v.measureElement}
              className={s.row}
              style={{ transform: `translateY(${r.start}px)` }}
              aria-posinset={r.index + 1}
              aria-setsize={items.length}
            >
              <span>{items[r.index]}</span>
            </li>
          ))}
        </ul>
      </div>
    </>
  );
}
