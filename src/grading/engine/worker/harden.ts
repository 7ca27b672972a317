import { frozenMethods } from '../../frozen-methods.ts';

/**
 * Node freezes the language's own objects. But from its window a page can also reach jsdom's classes and the
 * kit's, which every page shares. The worker's bundle reports those here, and they are frozen once loaded.
 */
export class SharedCode {
  readonly #found: unknown[] = [];
  #depth = 0;

  readonly note = <Value>(value: Value): Value => {
    if (this.#depth > 0) this.#found.push(value);
    return value;
  };

  readonly track = (load: () => unknown): (() => unknown) => {
    let isStarted = false;
    return () => {
      if (isStarted) return load();
      isStarted = true;
      this.#depth++;
      try {
        return this.note(load());
      } finally {
        if (--this.#depth === 0) this.#found.splice(0).forEach(freeze);
      }
    };
  };
}

/** The classes that `fetch` hands to a page, and what those lead to. */
export function freezeNodeClasses(): void {
  // Its timer is a real one, and would run a page's code after the page was closed.
  Reflect.deleteProperty(AbortSignal, 'timeout');
  const specimens = (): Set<object> => {
    const request = new Request('http://localhost/', { method: 'POST', body: new URLSearchParams('a=b') });
    const iterators = [request.headers, new FormData(), new URLSearchParams()].map((list) => list.keys());
    const reader = request.body!.getReader();
    // A clone's stream has a class of its own.
    const clones = [
      new Request(request.url, { method: 'POST', body: 'a' }).clone(),
      new Response('a').clone(),
    ];
    return objectsIn([request, reader, clones, new Response(''), new Blob([]), new Error(), iterators]);
  };
  const [first, second] = [specimens(), specimens()];
  for (const object of first) {
    if (second.has(object)) freeze(object);
    freeze(Object.getPrototypeOf(object));
  }
  [
    Headers,
    File,
    FormData,
    URLSearchParams,
    DOMException,
    Event,
    AbortController,
    AbortSignal,
    Buffer,
  ].forEach(freeze);
}

function objectsIn(root: object): Set<object> {
  const found = new Set([root]);
  for (const object of found) {
    for (const key of Reflect.ownKeys(object)) {
      const { value, get, set }: Record<string, unknown> = {
        ...Object.getOwnPropertyDescriptor(object, key),
      };
      for (const inner of [value, get, set]) if (isObject(inner)) found.add(inner);
    }
  }
  return found;
}

const frozen = new WeakSet<object>();
/** Ordinary objects assign their own `toString`, `call` and so on over these. */
const OVERRIDDEN = new Set<unknown>([Object.prototype, Function.prototype, Error.prototype]);

/** Freezes a class, a prototype or a module's exports, with their functions and what they inherit from. */
export function freeze(value: unknown): void {
  if (!isObject(value) || frozen.has(value) || !Object.isExtensible(value)) return;
  if (value === globalThis || ArrayBuffer.isView(value)) return;
  frozen.add(value);
  const isPrototype = Object.hasOwn(value, 'constructor');
  for (const key of Reflect.ownKeys(value)) {
    const field: Record<string, unknown> = { ...Object.getOwnPropertyDescriptor(value, key) };
    const isCode = key === 'prototype' || typeof field.value === 'function';
    const mayBeAssigned =
      key === 'constructor' ||
      (OVERRIDDEN.has(value) && key !== 'prototype') ||
      (!isCode && (isPrototype || typeof value === 'function'));
    if (mayBeAssigned && field.writable && field.configurable) allowShadowing(value, key, field.value);
    if (isCode) freeze(field.value);
    freeze(field.get);
    freeze(field.set);
  }
  Object.freeze(value);
  freeze(Object.getPrototypeOf(value));
}

/** Frozen as it is, a default would stop instances from setting their own, and a class's counter would throw. */
function allowShadowing(prototype: object, key: string | symbol, fallback: unknown): void {
  const accessor = frozenMethods({
    get: () => fallback,
    set(this: object, value: unknown): void {
      Reflect.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
    },
  });
  Object.defineProperty(prototype, key, accessor);
}

function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}
