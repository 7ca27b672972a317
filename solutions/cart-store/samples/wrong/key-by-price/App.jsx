import { useEffect } from 'react';
import { create } from 'zustand';
const useCart = create((set) => ({
  lines: [],
  add: (p) =>
    set((s) => ({
      lines: s.lines.some((l) => l.id === p.id)
        ? s.lines.map((l) => (l.id === p.id ? { ...l, qty: l.qty + 1 } : l))
        : [...s.lines, { ...p, qty: 1 }],
    })),
  less: (p) =>
    set((s) => ({
      lines: s.lines.map((l) => (l.id === p.id ? { ...l, qty: l.qty - 1 } : l)).filter((l) => l.qty > 0),
    })),
  drop: (p) => set((s) => ({ lines: s.lines.filter((l) => l.id !== p.id) })),
}));
export function ProductCard({ product }) {
  const qty = useCart((s) => s.lines.find((l) => l.id === product.id)?.qty ?? 0);
  const add = useCart((s) => s.add);
  return (
    <article>
      <h3>{product.name}</h3>
      <p>In cart: {qty}</p>
      <button onClick={() => add(product)}>Add</button>
    </article>
  );
}
export function Cart() {
  const { lines, add, less, drop } = useCart();
  return (
    <ul>
      {lines.map((l) => (
        <li key={`${l.name}-${l.price}`}>
          <p>{l.name}</p>
          <p>Quantity: {l.qty}</p>
          <button onClick={() => add(l)}>Increase</button>
          <button onClick={() => less(l)}>Decrease</button>
          <button onClick={() => drop(l)}>Remove</button>
        </li>
      ))}
    </ul>
  );
}
export function CartSummary() {
  const lines = useCart((s) => s.lines);
  const cents = lines.reduce((t, l) => t + l.qty * l.price, 0);
  return (
    <div>
      <p>Items: {lines.reduce((t, l) => t + l.qty, 0)}</p>
      <p>Total: ${(cents / 100).toFixed(2)}</p>
    </div>
  );
}
export default function App({ products }) {
  return (
    <main>
      {products.map((p) => (
        <ProductCard key={p.id} product={p} />
      ))}
      <Cart />
      <CartSummary />
    </main>
  );
}
