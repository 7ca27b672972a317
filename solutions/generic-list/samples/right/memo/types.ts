import type { ReactNode } from 'react';

export type KeyOf<T> = { [K in keyof T]: T[K] extends string | number ? K : never }[keyof T] & string;
export interface Props<T> {
  items: readonly T[];
  itemKey: KeyOf<T> | ((item: T) => string | number);
  renderItem: (item: T, index: number) => ReactNode;
  title?: string;
}
