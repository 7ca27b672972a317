import { Activity, useCallback, useLayoutEffect, useMemo, useRef, useState, useTransition } from 'react';
import type { Props } from './types';
function useEvent<A>(fn: (a: A) => void) {
  const ref = useRef(fn);
  useLayoutEffect(() => {
    ref.current = fn;
  });
  return useCallback((a: A) => ref.current(a), []);
}
export default function App({ products, currency, Row }: Props) {
  const [query, setQuery] = useState('');
  const [only, setOnly] = useState(false);
  const [stale, start] = useTransition();
  const [stars, setStars] = useState<number[]>([]);
  const maxId = Math.max(...products.map((p) => p.id));
  const onStar = useCallback(
    (id: number) => id <= maxId && setStars((s) => (s.includes(id) ? s.filter((x) => x !== id) : [...s, id])),
    [maxId],
  );
  const format = useMemo(() => ({ currency }), [currency]);
  return (
    <main>
      <h1>Products (Starred: {stars.length})</h1>
      <input
        type="search"
        aria-label="Search"
        onChange={(e) => start(() => setQuery(e.target.value.toLowerCase()))}
      />
      <label>
        <input type="checkbox" checked={only} onChange={() => setOnly(!only)} /> Favourites only
      </label>
      <ul style={{ opacity: stale ? 0.6 : 1 }}>
        {products.map((p) => (
          <Activity
            key={p.id}
            mode={
              p.name.toLowerCase().includes(query) && (!only || stars.includes(p.id)) ? 'visible' : 'hidden'
            }
          >
            <Row product={p} format={format} starred={stars.includes(p.id)} onStar={onStar} />
          </Activity>
        ))}
      </ul>
    </main>
  );
}
