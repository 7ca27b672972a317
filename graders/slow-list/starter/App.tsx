import { useCallback, useState } from 'react';
import type { Props } from './types.ts';

export default function App({ products, currency, Row }: Props) {
  const [query, setQuery] = useState('');
  const [starred, setStarred] = useState<number[]>([]);

  const toggleStar = useCallback(
    (id: number) =>
      setStarred(starred.includes(id) ? starred.filter((other) => other !== id) : [...starred, id]),
    [starred],
  );

  const shown = products
    .map((product) => ({ ...product, searchText: product.name.toLowerCase() }))
    .filter((product) => product.searchText.includes(query.toLowerCase()));

  // Start here: for each prop of Row, ask whether it is the same value as in the render before.
  // The rules are in README.md, beside this file.
  return (
    <div>
      <h1>Products</h1>
      <label>
        Search <input type="search" value={query} onChange={(event) => setQuery(event.target.value)} />
      </label>
      <p>Starred: {starred.length}</p>
      <ul>
        {shown.map((product, index) => (
          <Row
            key={index}
            product={product}
            format={{ currency }}
            starred={starred.includes(product.id)}
            onStar={toggleStar}
          />
        ))}
      </ul>
    </div>
  );
}
