import { useMemo, useRef, useState } from 'react';
import { create } from 'zustand';

const useStars = create(() => ({ ids: [] }));
const star = (id) =>
  useStars.setState(({ ids }) => ({
    ids: ids.includes(id) ? ids.filter((other) => other !== id) : [id, ...ids],
  }));

function Connected({ Row, product, currency }) {
  const starred = useStars(({ ids }) => ids.includes(product.id));
  const format = useMemo(() => ({ currency }), [currency]);
  return <Row product={product} format={format} starred={starred} onStar={star} />;
}

function Total() {
  return <p>Starred: {useStars(({ ids }) => ids.length)}</p>;
}

export function App({ products, ...rest }) {
  const [query, setQuery] = useState('');
  const timer = useRef();
  function search({ target }) {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => setQuery(target.value.toLowerCase()), 400);
  }
  const shown = products.filter(({ name }) => name.toLowerCase().includes(query));
  return (
    <div>
      <input aria-label="Filter" onChange={search} />
      <Total />
      <ol>
        {shown.length === 0 && <li>No products</li>}
        {shown.map((product) => (
          <Connected key={product.id} product={product} {...rest} />
        ))}
      </ol>
    </div>
  );
}
