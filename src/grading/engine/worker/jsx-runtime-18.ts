import type { ElementType, Key } from 'react';

export { Fragment } from 'react/jsx-runtime';

type Props = Record<string, unknown>;

/** A grader's JSX for a page on React 18, whose elements have another mark and keep `ref` out of the props. */
export function jsx(type: ElementType, { ref = null, key: spread, ...props }: Props, key?: Key): object {
  for (const [name, value] of Object.entries(Object(Object(type).defaultProps)))
    if (props[name] === undefined) props[name] = value;
  const given = (spread as Key | undefined) ?? key;
  return {
    $$typeof: Symbol.for('react.element'),
    type,
    key: given === undefined ? null : String(given),
    ref,
    props,
    _owner: null,
  };
}

export const jsxs = jsx;
