// The work shares the page, the packages and the mocks with the tests, and nothing can keep it from changing an object
// that it holds. So the tests' side reads and writes members through this view (see through-view.ts). In the view, a
// pinned member changes only when the tests change it.

import { unsupported } from './unsupported.ts';

type Key = string | symbol;
/** A `hidden` member is changed in the view alone. */
type Pin = PropertyDescriptor & { hidden?: boolean };
/** A key with no pin is read from the object itself, and not from the pins that it inherits. */
export type Pins = Map<Key, Pin | undefined>;

/** The runner's own libraries reach the view by this name, which its bundle declares. */
declare const __view: object;

const MOCK_MEMBER = /^(mock|getMock|withImplementation$|Symbol\((.*dispose|tinyspy))/;
/** A function becomes a mock when Jest or Vitest gives it its record. */
const MOCK_RECORD = /^(mock|Symbol\(tinyspy:spy\))$/;

const pinned = new WeakMap<object, Pins>();
const mocks = new WeakSet<object>();
/** The objects and prototypes on which the tests' side has written an `asymmetricMatch`. */
const matchers = new WeakSet<object>();
const callbacks = new WeakMap<object, object>();
const locked = new WeakSet<object>();
const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** What the page adds to the view. */
export const page = {
  /** The pins of a DOM object's classes, the nearest first. */
  inherited: (_owner: object): Pins[] | undefined => undefined,
  /** Hears what the DOM has answered. */
  vet: (_key: Key, _value: unknown): void => {},
};

export const isMock = (value: unknown): boolean => mocks.has(value as object);

export function pinsOf(owner: object): Pins {
  if (!pinned.has(owner)) pinned.set(owner, new Map());
  return pinned.get(owner)!;
}

export function valueOf(pin: Pin, owner: unknown): unknown {
  return pin.get ? Reflect.apply(Reflect.get(pin, 'get')!, owner, []) : pin.value;
}

/** Pins a member as the tests have just left it. Data stays open, and so does a handler: honest work sets those. */
function repin(owner: object, key: Key): void {
  const pins = pinsOf(owner);
  const field = Object.getOwnPropertyDescriptor(owner, key);
  if (!field) return void pins.delete(key);
  const isFixed =
    owner === globalThis ? pins.get(key) && !isMock(pins.get(key)!.value) : page.inherited(owner);
  const isCode =
    field.get !== undefined || isMock(field.value) || (isFixed && typeof field.value === 'function');
  pins.set(key, isCode && !String(key).startsWith('on') ? field : undefined);
}

function isHidden(owner: object, key: Key): boolean {
  return pinned.get(owner)?.get(key)?.hidden ?? (isMock(owner) && MOCK_MEMBER.test(String(key)));
}

export function read(owner: object, key: Key): unknown {
  const own = pinned.get(owner);
  const pin = (own?.has(key) ? own : page.inherited(owner)?.find((pins) => pins.has(key)))?.get(key);
  if (!pin) return Reflect.get(owner, key);
  const value = valueOf(pin, owner);
  page.vet(key, value);
  return value;
}

/** From here on, a mock's record and controls are in the view alone. */
function adopt(mock: object): void {
  if (isMock(mock)) return;
  mocks.add(mock);
  const pins = pinsOf(mock);
  for (const key of Reflect.ownKeys(mock).filter((one) => MOCK_MEMBER.test(String(one)))) {
    pins.set(key, { ...Object.getOwnPropertyDescriptor(mock, key), configurable: true, hidden: true });
    Reflect.deleteProperty(mock, key);
  }
}

/** Tells the view of a built-in whose members cannot be replaced. */
export function noteLocked(owner: object): void {
  locked.add(owner);
  // `Object` and `Reflect` are read all the time, and have stand-ins already.
  if (owner !== Object && owner !== Reflect) pinsOf(owner);
}

function refuseLocked(owner: object, key: Key): void {
  const field = locked.has(owner) ? Object.getOwnPropertyDescriptor(owner, key) : { configurable: true };
  if (field ? !field.configurable : !Object.isExtensible(owner))
    unsupported(`Replacing the built-in ${String(key)}`);
}

export function write(owner: object, key: Key, value: unknown): void {
  refuseLocked(owner, key);
  if (key === 'asymmetricMatch') matchers.add(owner);
  if (isHidden(owner, key)) return define(owner, key, { value });
  (owner as Record<Key, unknown>)[key] = value;
  const isWatched = pinned.has(owner) || page.inherited(owner);
  if (isWatched && Object.getOwnPropertyDescriptor(owner, key)?.value === value) repin(owner, key);
}

export function define(owner: object, key: Key, field: PropertyDescriptor): void {
  refuseLocked(owner, key);
  if (typeof owner === 'function' && MOCK_RECORD.test(String(key))) adopt(owner);
  if (isHidden(owner, key)) {
    pinsOf(owner).set(key, { enumerable: true, ...field, configurable: true, hidden: true });
  } else {
    Object.defineProperty(owner, key, field);
    repin(owner, typeof key === 'symbol' ? key : String(key));
  }
}

function remove(owner: object, key: Key): boolean {
  delete (owner as Record<Key, unknown>)[key];
  pinned.get(owner)?.delete(key);
  return true;
}

function describe(owner: object, key: Key): PropertyDescriptor | undefined {
  const pin = pinned.get(owner)?.get(key);
  if (!pin) return Object.getOwnPropertyDescriptor(owner, key);
  const { hidden: _hidden, ...field } = pin;
  return field;
}

function eachOf<Value>(source: unknown, use: (key: Key, value: Value) => void): void {
  const copy = { ...(source as Record<Key, Value>) };
  for (const key of Reflect.ownKeys(copy)) use(key, copy[key]!);
}

const OBJECT: unknown = {
  __proto__: Object,
  defineProperty: (owner: object, key: Key, field: Pin) => (define(owner, key, field), owner),
  defineProperties(owner: object, fields: object) {
    eachOf<Pin>(fields, (key, field) => define(owner, key, field));
    return owner;
  },
  assign(target: object, ...sources: unknown[]) {
    for (const source of sources) eachOf(source, (key, value) => write(target, key, value));
    return target;
  },
  getOwnPropertyDescriptor: describe,
};
const REFLECT: unknown = {
  __proto__: Reflect,
  defineProperty: (owner: object, key: Key, field: Pin) =>
    (isHidden(owner, key) || Reflect.defineProperty(owner, key, field)) && (define(owner, key, field), true),
  deleteProperty: (owner: object, key: Key) => Reflect.deleteProperty(owner, key) && remove(owner, key),
  getOwnPropertyDescriptor: describe,
};

const MEMBERS: ProxyHandler<[object]> = {
  get: (held, key) => read(held[0], key),
  set: (held, key, value) => (write(held[0], key, value), true),
  deleteProperty: (held, key) => remove(held[0], key),
};
const METHODS: ProxyHandler<[object]> = {
  get(held, key) {
    const method = read(held[0], key);
    return typeof method === 'function'
      ? (...args: unknown[]) => Reflect.apply(method, held[0], args)
      : method;
  },
};

function seen(value: unknown, handler: ProxyHandler<[object]>): unknown {
  const isWatched = isObject(value) && (pinned.has(value) || page.inherited(value));
  return isWatched ? new Proxy<[object]>({ 0: value } as [object], handler) : value;
}

export const view = {
  /** Stands for the object in `object.member`. */
  of: (value: unknown): unknown => (value === Object ? OBJECT : seen(value, MEMBERS)),
  /** Stands for the object in `object.method()`. */
  calling: (value: unknown): unknown =>
    value === Object ? OBJECT : value === Reflect ? REFLECT : seen(value, METHODS),
  /** Stands for the object in `object.mock.calls`. */
  record(value: unknown): unknown {
    if (isMock(value) || Object(value).mock === undefined) return isMock(value) ? view.of(value) : {};
    throw new Error(
      "A test's mock was replaced by something that only looks like one. Call it, and leave it in place.",
    );
  },
  /** Stands for the object in `object.apply()`: a function with an `apply` of its own would be handed a mock's record. */
  applying: (value: unknown): unknown =>
    typeof value === 'function'
      ? { apply: (self: unknown, args?: unknown[]): unknown => Reflect.apply(value, self, args ?? []) }
      : view.calling(value),
  /** Stands for the object in `object.asymmetricMatch`, so that none of the work's can claim to equal anything. */
  matching(value: unknown): unknown {
    for (let owner = value; isObject(owner); owner = Object.getPrototypeOf(owner))
      if (Object.hasOwn(owner, 'asymmetricMatch')) return matchers.has(owner) ? value : {};
    return isObject(value) ? {} : value;
  },
  /** Takes an object that has an `asymmetricMatch`. */
  matcher: (value: object): object => (matchers.add(value), value),
  /** Stands for a callback that takes its argument apart. */
  callback(run: (value: unknown) => unknown): object {
    const wrapper = (value: unknown): unknown => run(view.of(value));
    callbacks.set(wrapper, run);
    return wrapper;
  },
};

/** The function that a test wrote, where this one stands for it. */
export function asWritten(run: object): object {
  return callbacks.get(run) ?? run;
}

/** For a file of the tests' that the work has imported. */
export const NO_VIEW = Object.fromEntries(Object.keys(view).map((name) => [name, (value: unknown) => value]));

Object.assign(__view, view);
