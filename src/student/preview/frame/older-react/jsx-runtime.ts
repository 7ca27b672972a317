// `react/jsx-runtime` for React before 16.14.
import { createElement, type ElementType, type Key, type ReactElement, type ReactNode } from 'react';

export { Fragment } from 'react';

export function jsx(type: ElementType, props: object, key?: Key): ReactElement {
  return createElement(type, { key, ...props });
}

/** Its children were written one by one, so they need no keys. */
export function jsxs(
  type: ElementType,
  { children, ...props }: { children: ReactNode[] },
  key?: Key,
): ReactElement {
  return createElement(type, { key, ...props }, ...children);
}
