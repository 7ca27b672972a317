import { memo } from 'react';
import { type Product, setQuantity, useCart } from './store';

export const ProductCard = memo(function ProductCard({ product }: { product: Product }) {
  const quantity = useCart((state) => state.quantities[product.id] ?? 0);
  return (
    <section>
      <h2>{product.name}</h2>
      <button aria-label="Add to cart" onClick={() => setQuantity(product, quantity + 1)}>
        🛒
      </button>
      <p>in cart: {quantity}</p>
    </section>
  );
});

function Line({ product }: { product: Product }) {
  const quantity = useCart((state) => state.quantities[product.id] ?? 0);
  return (
    <li hidden={quantity === 0}>
      <ul>
        <li>{product.name}</li>
        <li>quantity: {quantity}</li>
      </ul>
      <button aria-label="Decrease quantity" onClick={() => setQuantity(product, quantity - 1)} />
      <button aria-label="Increase quantity" onClick={() => setQuantity(product, quantity + 1)} />
      <button aria-label="Remove" onClick={() => setQuantity(product, 0)} />
    </li>
  );
}

export function Cart() {
  const known = useCart((state) => state.known);
  return (
    <ul>
      {Object.values(known).map((product) => (
        <Line key={product.id} product={product} />
      ))}
    </ul>
  );
}

export function CartSummary() {
  const items = useCart(({ quantities }) => Object.values(quantities).reduce((a, b) => a + b, 0));
  const cents = useCart(({ known, quantities }) =>
    Object.values(known).reduce((sum, { id, price }) => sum + price * quantities[id]!, 0),
  );
  return (
    <footer>
      <p>Items: {items}</p>
      <p>
        Total: <sup>$</sup>
        {Math.floor(cents / 100)}.<small>{String(cents % 100).padStart(2, '0')}</small>
      </p>
    </footer>
  );
}
