import type { PageWindow } from './window.ts';

export type Adopt = <T>(value: T) => T;

/**
 * Copies the grader's data into the page's realm, so that `instanceof Array` holds there. A value is copied
 * once, so a prop that has not changed keeps its identity. Functions are wrapped, which hides a spy's record.
 */
export function adopter(window: PageWindow): Adopt {
  const arrayPrototype = window.Array.prototype;
  const objectPrototype = window.Object.prototype;
  const functionPrototype = window.Function.prototype;
  const copies = new WeakMap<object, unknown>();
  const copy = (value: object): unknown => {
    if (typeof value === 'function')
      return Object.setPrototypeOf(
        (...args: unknown[]): unknown => Reflect.apply(value, null, args),
        functionPrototype,
      );
    if (Array.isArray(value)) return Object.setPrototypeOf(Array.from(value, adopt), arrayPrototype);
    if (Object.prototype.toString.call(value) !== '[object Object]' || '$$typeof' in value) return value;
    const fields = Object.entries(value).map(([key, field]) => [key, adopt(field)]);
    return Object.setPrototypeOf(Object.fromEntries(fields), objectPrototype);
  };
  function adopt<T>(value: T): T {
    if ((typeof value !== 'object' && typeof value !== 'function') || value === null) return value;
    if (!copies.has(value)) copies.set(value, copy(value));
    return copies.get(value) as T;
  }
  return adopt;
}
