import { useCallback, useState } from 'react';
import './style.css';
export default function App({ items }) {
  const [top, setTop] = useState(0);
  const [height, setHeight] = useState(0);
  const ref = useCallback((el) => {
    let frame;
    const ro = new ResizeObserver(([e]) => setHeight(e.contentBoxSize[0].blockSize));
    const onScroll = () => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => setTop(el.scrollTop));
    };
    ro.observe(el);
    el.addEventListener('scroll', onScroll, { passive: true });
    return () => {
      ro.disconnect();
      cancelAnimationFrame(frame);
      el.removeEventListener('scroll', onScroll);
    };
  }, []);
  const y = Math.max(0, Math.min(top, items.length * 40 - height));
  const first = Math.max(0, Math.floor(y / 40) - 4),
    end = Math.min(items.length, Math.ceil((y + height) / 40) + 4);
  return (
    <div className="viewport" ref={ref}>
      <ol style={{ paddingTop: first * 40, paddingBottom: (items.length - end) * 40 }}>
        {items.slice(first, end).map((t, i) => (
          <li key={first + i} aria-posinset={first + i + 1} aria-setsize={items.length}>
            {t}
          </li>
        ))}
      </ol>
    </div>
  );
}
