import { useEffect, useRef, useState } from 'react';
import './list.css';

export function App({ items }) {
  const box = useRef(null);
  const [first, setFirst] = useState(0);
  useEffect(() => {
    const element = box.current;
    let timer;
    const follow = () => {
      clearTimeout(timer);
      timer = setTimeout(() => setFirst(Math.floor(element.scrollTop / 40)), 100);
    };
    element.addEventListener('scroll', follow, { passive: true });
    return () => element.removeEventListener('scroll', follow);
  }, []);
  const start = Math.min(first, Math.max(0, items.length - 10));
  const shown = items.slice(start, start + 11);
  return (
    <section>
      <h2>{items.length} rows</h2>
      <div className="box" ref={box}>
        <div style={{ height: start * 40 }} />
        <ol>
          {shown.map((item, i) => (
            <li key={start + i} aria-posinset={start + i + 1} aria-setsize={items.length}>
              <small>#{start + i + 1}</small> <span>{item}</span>
            </li>
          ))}
        </ol>
        <div style={{ height: (items.length - start - shown.length) * 40 }} />
      </div>
    </section>
  );
}
