import { useEffect, useMemo, useRef } from 'react';
import type { Preview } from 'react-katas/preview';
import type { Props, Store } from './page.tsx';
import type { RowProps } from './starter/types.ts';

function Row({ todo, onToggle, onRemove }: RowProps) {
  const counter = useRef<HTMLSpanElement>(null);
  const count = useRef(0);
  // State here would render the row again, and so count itself.
  useEffect(() => counter.current!.replaceChildren(`(renders: ${++count.current})`));
  return (
    <li>
      <label>
        <input type="checkbox" checked={todo.done} onChange={() => onToggle()} /> {todo.text}
      </label>{' '}
      <button type="button" onClick={() => onRemove()}>
        Delete
      </button>{' '}
      <small ref={counter} />
    </li>
  );
}

export default {
  Demo({ App, exports: { makeStore } }) {
    const store = useMemo(
      () => (typeof makeStore === 'function' ? (makeStore() as Store) : undefined),
      [makeStore],
    );
    return store ? (
      <App store={store} Row={Row} />
    ) : (
      <p>Export a function named makeStore from the App file.</p>
    );
  },
} satisfies Preview<Props>;
