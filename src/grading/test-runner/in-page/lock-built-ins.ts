import { noteLocked } from './view.ts';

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

/** Ordinary code gives one of these objects a member of its own by assigning it. */
const OVERRIDDEN = new Set<object>(
  [Object, Function, Error, Promise, Map, Set, WeakMap, WeakSet].map(({ prototype }) => prototype),
);

/** The DOM's classes are made late, each from the one of these that the window then holds. */
const BASES = 'EventTarget Node CharacterData Element HTMLElement HTMLMediaElement SVGElement'.split(' ');

/**
 * The work shares its window with the assertions, so the methods that those are made of cannot be replaced. New ones
 * may be added only to strings and numbers. `Date` and `Math` stay open, since tests replace them.
 */
export function lockBuiltIns(isOpenSource: (text: string) => boolean): void {
  const sourceOf = Reflect.get(Function.prototype, 'toString');
  Function.prototype.toString = function toString(this: { name: string }): string {
    const text: string = Reflect.apply(sourceOf, this, []);
    const isShown = text.endsWith('{ [native code] }') || isOpenSource(text);
    return isShown ? text : `function ${this.name}() { [native code] }`;
  };
  // core-js adds this one even where it promises to change nothing.
  Reflect.set(Function.prototype, (Object(Symbol).metadata ??= Symbol('Symbol.metadata')), null);
  const iterators = [[], new Map(), new Set()].map((list): object =>
    Object.getPrototypeOf(list[Symbol.iterator]()),
  );
  const prototypes = CLASSES.map(({ prototype }): object => prototype);
  for (const owner of [...CLASSES, ...prototypes, ...iterators, Error.prototype, JSON, Reflect]) {
    for (const key of Reflect.ownKeys(owner)) lock(owner, key);
    noteLocked(owner);
  }
  // A setter on one of these would be handed the runner's own objects.
  for (const prototype of [...prototypes, ...iterators]) {
    if (prototype !== String.prototype && prototype !== Number.prototype) Object.preventExtensions(prototype);
  }
  for (const name of [...CLASSES.map((one) => one.name), 'Error', 'Proxy', 'JSON', 'Reflect', 'globalThis']) {
    lock(globalThis, name);
  }
  for (const name of BASES) if (Reflect.get(globalThis, name)) lock(globalThis, name);
}

function lock(owner: object, key: string | symbol): void {
  const field = Object.getOwnPropertyDescriptor(owner, key);
  if (!field?.configurable) return;
  const isOverridden = OVERRIDDEN.has(owner);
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
