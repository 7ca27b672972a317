import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export const SIZES = { small: 1, medium: 5, large: 10 };
export type Size = keyof typeof SIZES;

export const useCounter = create(persist(() => ({ count: 0, size: 'small' as Size }), { name: 'counter' }));

export function moveSoon(direction: number) {
  setTimeout(
    () => useCounter.setState(({ count, size }) => ({ count: count + direction * SIZES[size] })),
    1000,
  );
}
