import { Cart, CartSummary, ProductCard } from './components';
import type { Product } from './store';

export * from './components';

export default function Shop({ products }: { products: Product[] }) {
  return (
    <div>
      {products.map((product) => (
        <ProductCard key={product.id} product={product} />
      ))}
      <aside>
        <Cart />
        <CartSummary />
      </aside>
    </div>
  );
}
