import { useCart } from './store.js';

const money = (cents) => (cents / 100).toLocaleString('en-US', { style: 'currency', currency: 'USD' });

export function ProductCard({ product }) {
  const quantity = useCart((s) => s.lines.find((l) => l.id === product.id)?.quantity ?? 0);
  const change = useCart((s) => s.change);
  return (
    <li>
      <h3>{product.name}</h3>
      <p>In cart: {quantity}</p>
      <p>{money(product.price)}</p>
      <button onClick={() => change(product, 1)}>+ Add to cart</button>
      {quantity > 0 && <button onClick={() => change(product, -quantity)}>Remove</button>}
    </li>
  );
}

export function Cart() {
  const { lines, change, clear } = useCart();
  return (
    <>
      <ul>
        {lines.length === 0 && <li>Your cart is empty</li>}
        {lines.map((line) => (
          <li key={line.id}>
            <b>{line.name}</b>
            <button onClick={() => change(line, -1)}>-1</button>
            <span>Quantity: {line.quantity}</span>
            <button onClick={() => change(line, 1)}>+1</button>
            <span>Subtotal: {money(line.price * line.quantity)}</span>
            <button onClick={() => change(line, -line.quantity)}>Remove - {line.name}</button>
          </li>
        ))}
      </ul>
      <button onClick={clear}>Remove all</button>
    </>
  );
}

export function CartSummary() {
  const lines = useCart((s) => s.lines);
  return (
    <dl>
      <dt>Items:</dt>
      <dd>{lines.reduce((n, l) => n + l.quantity, 0)}</dd>
      <dt>Total:</dt>
      <dd>{money(lines.reduce((n, l) => n + l.quantity * l.price, 0))}</dd>
    </dl>
  );
}

export default function App({ products }) {
  return (
    <main>
      <CartSummary />
      <ul>
        {products.map((p) => (
          <ProductCard key={p.id} product={p} />
        ))}
      </ul>
      <Cart />
    </main>
  );
}
