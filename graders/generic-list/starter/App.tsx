import type { ReactNode } from 'react';

// Start here: `object` tells a caller's renderItem nothing about its item.
// The rules are in README.md, beside this file.
interface ListProps {
  items: object[];
  itemKey: unknown;
  renderItem: (item: object) => ReactNode;
}

export default function List({ items, itemKey, renderItem }: ListProps) {
  return (
    <ul>
      {items.map((item, index) => (
        <li key={index}>{renderItem(item)}</li>
      ))}
    </ul>
  );
}
