import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';

export default function App({ items }: { items: string[] }) {
  const box = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- this sample is not built with React Compiler
  const list = useVirtualizer({
    count: items.length,
    getScrollElement: () => box.current,
    estimateSize: () => 40,
  });
  return (
    <div ref={box} style={{ height: '400px', overflow: 'auto' }}>
      <div role="list" style={{ height: `${list.getTotalSize()}px`, width: '100%', position: 'relative' }}>
        {list.getVirtualItems().map((row) => (
          <div
            key={row.key}
            ref={list.measureElement}
            data-index={row.index}
            role="listitem"
            aria-posinset={row.index + 1}
            aria-setsize={items.length}
            style={{
              position: 'absolute',
              top: 0,
              left: 0,
              height: 39,
              borderBottom: '1px solid silver',
              transform: `translateY(${row.start}px)`,
            }}
          >
            {items[row.index]}
          </div>
        ))}
      </div>
    </div>
  );
}
