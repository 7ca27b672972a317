import { create } from 'zustand';
import { devtools, persist } from 'zustand/middleware';

export type Product = { id: number; name: string; price: number };
type State = { known: Record<number, Product>; quantities: Record<number, number> };

export const useCart = create<State>()(
  devtools(persist(() => ({ known: {}, quantities: {} }), { name: 'cart' })),
);

export function setQuantity(product: Product, quantity: number) {
  useCart.setState(({ known, quantities }) => ({
    known: { ...known, [product.id]: product },
    quantities: { ...quantities, [product.id]: quantity },
  }));
}
