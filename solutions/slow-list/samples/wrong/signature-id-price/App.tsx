import { useDeferredValue, useMemo, useReducer, useState } from 'react';
import type { Props } from './types.ts';
function toggle(s: Set<number>, id: number) {
  const n = new Set(s);
  if (!n.delete(id)) n.add(id);
  return n;
}
export default function App({ products, currency, Row }: Props) {
  const [query, setQuery] = useState('');
  const [stars, onStar] = useReducer(toggle, new Set<number>());
  const q = useDeferredValue(query).toLowerCase();
  const format = useMemo(() => ({ currency }), [currency]);
  const shown = useMemo(
    () => products.filter((p) => p.name.toLowerCase().includes(q)),
    [products.map((p) => p.id + ':' + p.price).join(), q],
  );
  return (
    <div>
      <search>
        <input type="search" placeholder="Find…" value={query} onChange={(e) => setQuery(e.target.value)} />
        <button onClick={() => setQuery('')}>Clear</button>
      </search>
      <p>
        <span>
          Starred: <b>{stars.size}</b>
        </span>
        <span>
          {shown.length} of {products.length} shown
        </span>
      </p>
      {shown.length ? (
        <ul>
          {shown.map((p) => (
            <Row key={p.id} product={p} format={format} starred={stars.has(p.id)} onStar={onStar} />
          ))}
        </ul>
      ) : (
        <p>Nothing matches</p>
      )}
    </div>
  );
}
