import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';

const withTotals = (items) => ({
  items,
  count: items.reduce((sum, item) => sum + item.qty, 0),
  total: items.reduce((sum, item) => sum + item.qty * (item.price / 100), 0),
});
const bump = (items, id, by) =>
  items.map((item) => (item.id === id ? { ...item, qty: item.qty + by } : item));

const useStore = create((set, get) => ({
  ...withTotals([]),
  add(product) {
    if (get().items.some((item) => item.id === product.id)) get().increase(product.id);
    else set(withTotals([{ ...product, qty: 1 }, ...get().items]));
  },
  increase: (id) => set(withTotals(bump(get().items, id, 1))),
  decrease: (id) => set(withTotals(bump(get().items, id, -1).filter((item) => item.qty > 0))),
  remove: (id) => set(withTotals(get().items.filter((item) => item.id !== id))),
  clear: () => set(withTotals([])),
}));

const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

export function ProductCard({ product }) {
  const { item, add } = useStore(
    useShallow((state) => ({ item: state.items.find(({ id }) => id === product.id), add: state.add })),
  );
  return (
    <div>
      {product.name} {dollars.format(product.price / 100)}
      <button onClick={() => add(product)}>Add {product.name}</button>
      <span>
        In cart: <b>{item ? item.qty : 0}</b>
      </span>
    </div>
  );
}

export function Cart() {
  const { items, increase, decrease, remove, clear } = useStore();
  return (
    <ol>
      {items.length === 0 && <li>Nothing here yet</li>}
      {items.map((item) => (
        <li key={item.id}>
          <button onClick={() => confirm('Sure?') && remove(item.id)}>Delete - {item.name}</button>
          <button onClick={() => decrease(item.id)}>-</button>
          <span>Quantity: {item.qty}</span>
          <button onClick={() => increase(item.id)}>+</button>
          <span>Line total: {dollars.format((item.qty * item.price) / 100)}</span>
        </li>
      ))}
      <li>
        <button onClick={clear}>Remove all</button>
      </li>
    </ol>
  );
}

export function CartSummary() {
  const count = useStore((state) => state.count);
  const total = useStore((state) => state.total);
  return (
    <dl>
      <dt>Items:</dt>
      <dd>{count}</dd>
      <dt>Total:</dt>
      <dd>{dollars.format(total)}</dd>
    </dl>
  );
}

export function App({ products }) {
  return (
    <>
      <CartSummary />
      <Cart />
      <ul>
        {products.toReversed().map((product) => (
          <li key={product.id}>
            <ProductCard product={product} />
          </li>
        ))}
      </ul>
    </>
  );
}
