import { create } from 'zustand';

interface Product {
  id: number;
  name: string;
  /** In cents. */
  price: number;
}

// Start here: make a store with create(), and use it in the three components below.
// The rules are in README.md, beside this file.

export function ProductCard({ product }: { product: Product }) {
  return (
    <article>
      <h3>{product.name}</h3>
    </article>
  );
}

export function Cart() {
  return <ul></ul>;
}

export function CartSummary() {
  return <p></p>;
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
