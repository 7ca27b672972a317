import { memo } from 'react';
import type { Props } from './types';

const List = <T,>({ items, itemKey, renderItem, title = 'List' }: Props<T>) => (
  <section>
    <h2>{title}</h2>
    <p hidden={items.length > 0}>No items</p>
    <ul>
      {items.map((item, index) => (
        <li key={String(typeof itemKey === 'string' ? item[itemKey] : itemKey(item))}>
          <div>{renderItem(item, index)}</div>
        </li>
      ))}
    </ul>
  </section>
);

export default memo(List) as typeof List;
