import { memo, useState } from 'react';

const Guarded = memo(
  ({ Row, ...props }) => <Row {...props} />,
  (old, next) =>
    old.product === next.product &&
    old.starred === next.starred &&
    old.format.currency === next.format.currency,
);

export default function App({ products, currency, Row }) {
  const [query, setQuery] = useState('');
  const [stars, setStars] = useState([]);
  const flip = (id) =>
    setStars((old) => (old.includes(id) ? old.filter((other) => other !== id) : old.concat(id)));
  return (
    <section>
      <input value={query} onChange={(event) => setQuery(event.target.value)} />
      <button onClick={() => setStars([])}>Clear stars</button>
      <ul>
        {products.map(
          (product) =>
            product.name.toLowerCase().includes(query.trim().toLowerCase()) && (
              <Guarded
                key={product.id}
                Row={Row}
                product={product}
                format={{ currency }}
                starred={stars.includes(product.id)}
                onStar={flip}
              />
            ),
        )}
      </ul>
      <footer>Starred: {stars.length}</footer>
    </section>
  );
}
