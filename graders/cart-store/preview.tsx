import { type ComponentType, Profiler, useRef } from 'react';
import type { Preview } from 'react-katas/preview';
import type { Product } from './product.ts';

const PRODUCTS: Product[] = [
  { id: 11, name: 'Notebook', price: 450 },
  { id: 12, name: 'Pencil', price: 105 },
  { id: 13, name: 'Desk lamp', price: 2499 },
];

function CountedCard({ Card, product }: { Card: ComponentType<{ product: Product }>; product: Product }) {
  const counter = useRef<HTMLOutputElement>(null);
  // Written straight to the page, since state would cause the renders that it counts.
  const count = () => {
    if (counter.current) counter.current.value = String(Number(counter.current.value) + 1);
  };
  return (
    <div>
      <small>
        Renders: <output ref={counter} />
      </small>
      <Profiler id={product.name} onRender={count}>
        <Card product={product} />
      </Profiler>
    </div>
  );
}

export default {
  Demo({ App, exports }) {
    const Card = exports.ProductCard as ComponentType<{ product: Product }> | undefined;
    return (
      <>
        <App products={PRODUCTS} />
        <hr />
        <p>The same cards outside your App:</p>
        <div style={{ display: 'flex', flexWrap: 'wrap', gap: 24 }}>
          {Card && PRODUCTS.map((product) => <CountedCard key={product.id} Card={Card} product={product} />)}
        </div>
      </>
    );
  },
} satisfies Preview<{ products: Product[] }>;
