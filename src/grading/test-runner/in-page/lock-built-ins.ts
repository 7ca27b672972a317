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
  // Nothing inherits from these, and V8 is quicker while an iterator stays plain data.
  const isPlain = [Object, JSON, Reflect, globalThis].includes(owner as never);
  if (!field.writable || isPlain || typeof key === 'symbol') {
    Object.defineProperty(owner, key, { configurable: false, ...(field.writable && { writable: false }) });
    return;
  }
  // A read-only member would stop every object that inherits it from having its own.
  const { value } = field;
  Object.defineProperty(owner, key, {
    configurable: false,
    // Packages that read a built-in from its descriptor look for this mark.
    get: Object.freeze(Object.assign((): unknown => value, { originalValue: value })),
    set(this: object, given: unknown) {
      if (this === owner) throw new TypeError(`The built-in ${key} cannot be replaced while tests run.`);
      Reflect.defineProperty(this, key, {
        value: given,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    },
  });
}
