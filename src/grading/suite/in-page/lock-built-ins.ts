const CLASSES = [
  Object,
  Function,
  Array,
  String,
  Number,
  Boolean,
  RegExp,
  Promise,
  Map,
  Set,
  WeakMap,
  WeakSet,
  Symbol,
];

/** What queries and matchers read of a page. */
const READ_OF_PAGE =
  `textContent childNodes nodeType ownerDocument contains getRootNode querySelector querySelectorAll
  matches closest getAttribute hasAttribute innerHTML classList body`.split(/\s+/);

/**
 * The work shares its window with the assertions, so the methods that those are made of cannot be replaced. New ones
 * may be added only to strings and numbers. `Date` and `Math` stay open, since tests replace them.
 */
export function lockBuiltIns(hidesSource: boolean): void {
  if (hidesSource) {
    Function.prototype.toString = function toString(this: { name: string }): string {
      return `function ${this.name}() { [native code] }`;
    };
  }
  const iterators = [[], new Map(), new Set()].map((list): object =>
    Object.getPrototypeOf(list[Symbol.iterator]()),
  );
  const prototypes = CLASSES.map(({ prototype }): object => prototype);
  for (const owner of [...CLASSES, ...prototypes, ...iterators, Error.prototype, JSON, Reflect]) {
    for (const key of Reflect.ownKeys(owner)) lock(owner, key);
  }
  // A setter on one of these would be handed the runner's own objects.
  for (const prototype of [...prototypes, ...iterators]) {
    if (prototype !== String.prototype && prototype !== Number.prototype) Object.preventExtensions(prototype);
  }
  for (const name of [...CLASSES.map((one) => one.name), 'Error', 'Proxy', 'JSON', 'Reflect', 'globalThis']) {
    lock(globalThis, name);
  }
  for (const { prototype } of [Node, Element, Document]) for (const key of READ_OF_PAGE) lock(prototype, key);
}

function lock(owner: object, key: string | symbol): void {
  const field = Object.getOwnPropertyDescriptor(owner, key);
  if (!field?.configurable) return;
  const isOverridden =
    owner === Object.prototype || owner === Function.prototype || owner === Error.prototype;
  if (!field.writable) Object.defineProperty(owner, key, { configurable: false });
  else if (!isOverridden && key !== 'constructor')
    Object.defineProperty(owner, key, { configurable: false, writable: false });
  else {
    // A read-only member would stop every object that inherits it from having its own.
    Object.defineProperty(owner, key, {
      configurable: false,
      get: (): unknown => field.value,
      set(this: object, value: unknown) {
        if (this === owner)
          throw new TypeError(`The built-in ${String(key)} cannot be replaced while tests run.`);
        Reflect.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}
