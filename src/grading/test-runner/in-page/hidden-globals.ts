import { define, read, write } from './view.ts';

/** What assertion libraries would keep on the window, where the work could reach it: their matchers and their state. */
export const hidden: Record<string | symbol, unknown> = {};

/** The window as those libraries see it. Besides their own symbols, it has the tests' `expect`, `jest` and the rest. */
export function windowFor(names: () => object): object {
  return new Proxy(hidden, {
    get: (_, key) =>
      typeof key === 'symbol' ? hidden[key] : (Reflect.get(names(), key) ?? read(globalThis, key)),
    has: (_, key) => key in hidden || key in globalThis || key in names(),
    defineProperty(_, key, field) {
      define(typeof key === 'symbol' ? hidden : globalThis, key, field);
      return true;
    },
    set(_, key, value) {
      if (typeof key === 'symbol') hidden[key] = value;
      else write(globalThis, key, value);
      return true;
    },
  });
}
