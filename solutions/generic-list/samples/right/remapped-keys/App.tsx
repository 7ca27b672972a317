import type { Key, ReactNode } from 'react';

type Props<T, K> = {
  items: ReadonlyArray<T>;
  itemKey: K | ((item: T) => Key);
  renderItem(this: void, item: T, index: number): ReactNode;
};

export default function App<T extends object>({
  items,
  itemKey,
  renderItem,
}: Props<T, keyof { [K in keyof T as T[K] extends Key ? K : never]: 1 }>) {
  return (
    <ol>
      {items.length === 0 && <li>No items</li>}
      {items.map((item, index) => (
        <li key={typeof itemKey === 'function' ? itemKey(item) : (item[itemKey as keyof T] as Key)}>
          {renderItem(item, index)}
        </li>
      ))}
    </ol>
  );
}
