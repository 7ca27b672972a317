import { create } from 'zustand';
import { devtools, persist } from 'zustand/middleware';

export const useCart = create(
  devtools(
    persist(
      (set) => ({
        lines: [],
        change: (product, by) =>
          set(({ lines }) => ({
            lines: (lines.some((l) => l.id === product.id) ? lines : [{ ...product, quantity: 0 }, ...lines])
              .map((l) => (l.id === product.id ? { ...l, quantity: l.quantity + by } : l))
              .filter((l) => l.quantity > 0),
          })),
        clear: () => set({ lines: [] }),
      }),
      { name: 'cart' },
    ),
  ),
);
