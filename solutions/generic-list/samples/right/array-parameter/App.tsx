import type { ReactNode } from 'react';

type Usable<T> = Extract<{ [K in keyof T]: [T[K]] extends [string | number] ? K : never }[keyof T], string>;

function Row({ children }: { children: ReactNode }) {
  return <li>{children}</li>;
}

export default function List<Items extends readonly object[]>(props: {
  items: Items;
  itemKey: Usable<Items[number]> | ((item: Items[number]) => string | number);
  renderItem: (item: Items[number], index: number) => ReactNode;
}) {
  const { itemKey } = props;
  const rows: ReactNode[] = [];
  for (const item of props.items) {
    const key = typeof itemKey === 'function' ? itemKey(item) : String(Reflect.get(item, itemKey));
    rows.push(<Row key={key}>{props.renderItem(item, rows.length)}</Row>);
  }
  return rows.length > 0 ? <ul>{rows}</ul> : <em>No items</em>;
}
