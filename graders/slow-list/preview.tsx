import { memo, useEffect, useRef, useState } from 'react';
import { createRandom, type Preview } from 'react-katas/preview';
import type { Props, RowProps } from './starter/types.ts';

const random = createRandom(1);
const PRODUCTS = random.words(40).map((name, id) => ({ id, name, price: random.int(2, 99) }));

const Row = memo(function Row({ product, format, starred, onStar }: RowProps) {
  const counter = useRef<HTMLSpanElement>(null);
  const renders = useRef(0);
  // Written straight to the page: a count kept in state would cause renders of its own.
  useEffect(() => {
    counter.current!.textContent = String(++renders.current);
  });
  return (
    <li>
      <button
        type="button"
        aria-label={`Star ${product.name}`}
        aria-pressed={starred}
        onClick={() => onStar(product.id)}
      >
        {starred ? '★' : '☆'}
      </button>{' '}
      {product.name}, {product.price} {format.currency}{' '}
      <small>
        (renders: <span ref={counter} />)
      </small>
    </li>
  );
});

export default {
  Demo({ App }) {
    const [currency, setCurrency] = useState('EUR');
    return (
      <>
        <label>
          The <code>currency</code> prop{' '}
          <select value={currency} onChange={(event) => setCurrency(event.target.value)}>
            <option>EUR</option>
            <option>JPY</option>
          </select>
        </label>
        <hr />
        <App products={PRODUCTS} currency={currency} Row={Row} />
      </>
    );
  },
} satisfies Preview<Props>;
