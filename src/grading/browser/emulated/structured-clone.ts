import type { PageWindow } from '../window/window.ts';

/** Node's `structuredClone`, with the copy's objects made the page's own. */
export function structuredCloner(window: PageWindow): (value: unknown) => unknown {
  const kinds = ['Object', 'Array', 'Map', 'Set', 'Date', 'RegExp', 'Error'] as const;
  const prototypes = new Map<unknown, object>(
    kinds.map((kind) => [globalThis[kind].prototype, window[kind].prototype]),
  );
  const rehome = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    const prototype = prototypes.get(Object.getPrototypeOf(value));
    if (!prototype) return;
    const inside = value instanceof Map || value instanceof Set ? [...value.entries()].flat() : [];
    Object.setPrototypeOf(value, prototype);
    [...inside, ...Object.values(value)].forEach(rehome);
  };
  return (value) => {
    const copy: unknown = structuredClone(value);
    rehome(copy);
    return copy;
  };
}
