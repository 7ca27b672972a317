import { useCallback, useMemo, useState } from 'react';
import type { Props } from './types.ts';

export default function App({ products, currency, Row }: Props) {
  const [query, setQuery] = useState('');
  const [starred, setStarred] = useState<number[]>([]);

  // The updater reads the latest stars, so the function need not change when they do.
  const toggleStar = useCallback((id: number) => {
    setStarred((ids) => (ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]));
  }, []);
  const format = useMemo(() => ({ currency }), [currency]);

  // A new array, but of the same objects, and only those reach Row.
  const shown = products.filter((product) => product.name.toLowerCase().includes(query.toLowerCase()));

  return (
    <div>
      <h1>Products</h1>
      <label>
        Search <input type="search" value={query} onChange={(event) => setQuery(event.target.value)} />
      </label>
      <p>Starred: {starred.length}</p>
      <ul>
        {shown.map((product) => (
          <Row
            key={product.id}
            product={product}
            format={format}
            starred={starred.includes(product.id)}
            onStar={toggleStar}
          />
        ))}
      </ul>
    </div>
  );
}
