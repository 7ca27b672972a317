import { create } from 'zustand';

interface Product {
  id: number;
  name: string;
  /** In cents. */
  price: number;
}

interface CartState {
  lines: { product: Product; quantity: number }[];
  change: (product: Product, by: number) => void;
}

const useCart = create<CartState>()((set) => ({
  lines: [],
  change: (product, by) =>
    set(({ lines }) => {
      const isNew = !lines.some((line) => line.product.id === product.id);
      return {
        lines: (isNew ? [...lines, { product, quantity: 0 }] : lines)
          .map((line) => (line.product.id === product.id ? { ...line, quantity: line.quantity + by } : line))
          .filter((line) => line.quantity > 0),
      };
    }),
}));

export function ProductCard({ product }: { product: Product }) {
  // A number is equal to itself, so the card renders only when its own quantity changes.
  const quantity = useCart(
    ({ lines }) => lines.find((line) => line.product.id === product.id)?.quantity ?? 0,
  );
  const change = useCart((state) => state.change);

  return (
    <article>
      <h3>{product.name}</h3>
      <p>In cart: {quantity}</p>
      <button type="button" onClick={() => change(product, 1)}>
        Add to cart
      </button>
    </article>
  );
}

export function Cart() {
  const { lines, change } = useCart();

  return (
    <ul>
      {lines.map(({ product, quantity }) => (
        <li key={product.id}>
          <strong>{product.name}</strong> Quantity: {quantity}{' '}
          <button type="button" onClick={() => change(product, 1)}>
            Increase
          </button>
          <button type="button" onClick={() => change(product, -1)}>
            Decrease
          </button>
          <button type="button" onClick={() => change(product, -quantity)}>
            Remove
          </button>
        </li>
      ))}
    </ul>
  );
}

export function CartSummary() {
  const lines = useCart((state) => state.lines);
  const items = lines.reduce((sum, line) => sum + line.quantity, 0);
  const cents = lines.reduce((sum, line) => sum + line.quantity * line.product.price, 0);

  return (
    <p role="status">
      Items: {items} · Total: ${(cents / 100).toFixed(2)}
    </p>
  );
}

export default function App({ products }: { products: Product[] }) {
  return (
    <main>
      <h2>Shop</h2>
      {products.map((product) => (
        <ProductCard key={product.id} product={product} />
      ))}
      <h2>Your cart</h2>
      <Cart />
      <CartSummary />
    </main>
  );
}
