import { createStore, useStore } from 'zustand';

const store = createStore(() => ({ cart: new Map() }));

function update(product, next) {
  const cart = new Map(store.getState().cart);
  const quantity = next(cart.get(product.id)?.quantity ?? 0);
  if (quantity > 0) cart.set(product.id, { product, quantity });
  else cart.delete(product.id);
  store.setState({ cart });
}

function InCart({ id }) {
  return <i>In cart: {useStore(store, ({ cart }) => cart.get(id)?.quantity) ?? 0}</i>;
}

export const ProductCard = ({ product }) => (
  <>
    <h4>{product.name}</h4>
    <InCart id={product.id} />
    <input type="button" value="+ Add" onClick={() => setTimeout(update, 800, product, (n) => n + 1)} />
  </>
);

export function Cart() {
  const { cart } = useStore(store);
  if (cart.size === 0) return <p>Add something first.</p>;
  return (
    <ul>
      {[...cart.values()].map(({ product, quantity }) => (
        <li key={product.id}>
          {product.name} (Quantity: {quantity})
          <button onClick={() => update(product, (n) => n + 1)}>Add one (+1)</button>
          <button onClick={() => update(product, (n) => n - 1)}>−1</button>
          <button onClick={() => update(product, () => 0)}>remove</button>
        </li>
      ))}
    </ul>
  );
}

export function CartSummary() {
  let [items, cents] = [0, 0];
  for (const { product, quantity } of useStore(store).cart.values()) {
    items += quantity;
    cents += quantity * product.price;
  }
  return `Items: ${items}, total: $${(cents / 100).toFixed(2)}.`;
}

export default function App({ products }) {
  return (
    <>
      <Cart />
      {products.map((product) => (
        <ProductCard key={product.id} product={product} />
      ))}
      <CartSummary />
    </>
  );
}
