import { page, type Pins, pinsOf } from './view.ts';

/** The classes by which a page is read. */
const CLASSES =
  /^((HTML|SVG|CSS)\w+|Node(List)?|Element|Document\w*|ShadowRoot|CharacterData|Text|Comment|Attr|NamedNodeMap|DOM(TokenList|StringMap)|ValidityState|Storage|Event)$/;
/** These tell a test nothing, and libraries wrap them in order to hear of a call. */
const ACTIONS = /^(on.*|focus|blur|click|select|setSelectionRange|setRangeText|setItem|removeItem|clear)$/;
/** Each subclass has its own, whether or not it is pinned. */
const NAMES = new Set<unknown>(['constructor', Symbol.toStringTag]);
const OF_WINDOW = ['getComputedStyle', 'localStorage', 'sessionStorage', 'console'];
/** Lists that a node keeps. A loop reads one without the view. */
const KEPT_LISTS = new Set<unknown>(
  'childNodes children classList attributes options elements rows cells'.split(' '),
);
const LOOPED = ['length', Symbol.iterator];

/** Where jsdom keeps a window's classes. Each is made when it is first used. */
const REGISTRY = Symbol.for('[webidl2js] constructor registry');

type Class = { prototype: object };

function isRead(name: string | symbol): boolean {
  return typeof name === 'string' && CLASSES.test(name);
}

/** A real browser's, in the shape of jsdom's registry: it inherits every name, and owns the classes that are made. */
function browserClasses(): object {
  const names = Object.getOwnPropertyNames(globalThis).filter(isRead);
  const classes = Object.fromEntries(
    names.map((name): [string, unknown] => [name, Reflect.get(globalThis, name)]),
  );
  return Object.assign(Object.create(classes), classes) as object;
}

/** Pins the DOM's classes as they are before any work has run, so that no test is told what the page does not hold. */
export function pinDom(): void {
  const registry = (Reflect.get(globalThis, REGISTRY) ?? browserClasses()) as Record<
    string | symbol,
    Class | undefined
  >;
  const inside = Object.getOwnPropertySymbols(document).find(({ description }) => description === 'impl');
  const chains = new Map<object | null, Pins[]>();

  function pinClass(made: Class, name: string): void {
    const { prototype } = made;
    // Snapshots know an element by this name, and bundling the worker changes some.
    Object.defineProperty(made, 'name', { value: name });
    const pins = pinsOf(prototype);
    for (const key of Reflect.ownKeys(prototype)) {
      const field = Object.getOwnPropertyDescriptor(prototype, key)!;
      if (!ACTIONS.test(String(key)) && !NAMES.has(key)) pins.set(key, field);
    }
    chains.set(prototype, [pins, ...(chains.get(Object.getPrototypeOf(prototype)) ?? [])]);
    Object.defineProperty(made, Symbol.hasInstance, { value: Function.prototype[Symbol.hasInstance] });
    if (!pins.has(Symbol.iterator)) return;
    Object.defineProperty(prototype, Symbol.iterator, { configurable: false, writable: false });
    if (pins.has('length')) Object.defineProperty(prototype, 'length', { configurable: false });
  }

  const depth = (one: object | null): number => (one ? 1 + depth(Object.getPrototypeOf(one)) : 0);
  const made = Object.getOwnPropertyNames(registry).filter(isRead);
  for (const name of made.sort((a, b) => depth(registry[a]!) - depth(registry[b]!)))
    pinClass(registry[name]!, name);
  const guard = new Proxy(Object.create(null), {
    get: (_, name) => registry[name],
    set(_, name, value: Class) {
      // A class's place is emptied just before the class is made.
      if (isRead(name) && (!Object.hasOwn(registry, name) || registry[name])) return false;
      if (isRead(name)) pinClass(value, String(name));
      return Reflect.set(registry, name, value);
    },
  });
  Object.defineProperty(globalThis, REGISTRY, { value: guard, writable: false, configurable: false });

  pinsOf(Node.prototype).set(
    'dispatchEvent',
    Object.getOwnPropertyDescriptor(EventTarget.prototype, 'dispatchEvent'),
  );

  const ofWindow = pinsOf(globalThis);
  for (const name of OF_WINDOW) ofWindow.set(name, Object.getOwnPropertyDescriptor(globalThis, name));
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(registry)).filter(isRead))
    ofWindow.set(name, { configurable: true, get: () => registry[name] });

  // An element can be given another prototype, so its class is taken from a new one of its kind.
  const copy = document.importNode.bind(new Document());
  const kinds = new Map<object, Pins[] | undefined>();
  const chainOf = (one: object | null): Pins[] | undefined =>
    one ? (chains.get(one) ?? chainOf(Object.getPrototypeOf(one))) : undefined;
  page.inherited = (owner) => {
    // A real browser's objects have nothing inside them to tell their kind by.
    if (!inside) return chainOf(owner);
    if (!Object.hasOwn(owner, inside)) return chains.get(owner);
    const inner = Reflect.get(owner, inside) as Partial<Node>;
    const kind: object = Object.getPrototypeOf(inner);
    if (!kinds.has(kind)) kinds.set(kind, chainOf(inner.nodeType === 1 ? copy(owner as Node) : owner));
    return kinds.get(kind);
  };
  page.vet = (key, list) => {
    if (!KEPT_LISTS.has(key) || !(inside ? Object(list)[inside] : list)) return;
    if (chains.has(Object.getPrototypeOf(list)) && !LOOPED.some((one) => Object.hasOwn(list!, one))) return;
    throw new Error(
      `The work has changed how an element's ${String(key)} are read. Leave that list as it is.`,
    );
  };
  // The first of each kind must be an honest one.
  for (const first of [
    document,
    new DocumentFragment(),
    new Text(),
    new Event(''),
    localStorage,
    document.body.style,
  ])
    page.inherited(first);
}
