import type { ReactNode } from 'react';

type Key = string | number;

/** The names of the properties that always hold a key. */
type KeyName<Item> = { [Name in keyof Item]-?: Item[Name] extends Key ? Name : never }[keyof Item];

interface ListProps<Item> {
  items: readonly Item[];
  itemKey: KeyName<Item> | ((item: Item) => Key);
  renderItem: (item: Item, index: number) => ReactNode;
}

export default function List<Item>({ items, itemKey, renderItem }: ListProps<Item>) {
  if (items.length === 0) return <p>No items</p>;

  const keyOf = (item: Item) => (typeof itemKey === 'function' ? itemKey(item) : String(item[itemKey]));

  return (
    <ul>
      {items.map((item, index) => (
        <li key={keyOf(item)}>{renderItem(item, index)}</li>
      ))}
    </ul>
  );
}
