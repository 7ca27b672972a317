import { Component, type ReactNode } from 'react';

type Names<T, K extends keyof T = keyof T> = K extends unknown
  ? T[K] extends string | number
    ? K
    : never
  : never;

export default class List<T> extends Component<{
  items: readonly T[];
  itemKey: Names<T> | ((item: T) => string | number);
  renderItem: (item: T, index: number) => ReactNode;
}> {
  render() {
    const { items, renderItem } = this.props;
    const { itemKey } = this.props;
    const keyOf = (item: T) => (itemKey instanceof Function ? itemKey(item) : (item[itemKey] as string));
    const rows = items.map((item, at) => <li key={keyOf(item)}>{renderItem(item, at)}</li>);
    return rows.length ? <ul>{rows}</ul> : 'No items yet';
  }
}
