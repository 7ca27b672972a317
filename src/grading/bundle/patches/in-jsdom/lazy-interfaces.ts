import { frozenMethods } from '../../../frozen-methods.ts';

interface Installer {
  install: (window: object, globalNames: string[]) => void;
}

/** Where jsdom's generated code looks up a window's classes. */
const REGISTRY = Symbol.for('[webidl2js] constructor registry');
const WINDOW = Symbol('window');

type Registry = Record<string, unknown> & { [WINDOW]: object };

let lazy: { onWindow: PropertyDescriptorMap; registry: object } | undefined;

/** Stands in for jsdom's loop that makes some 200 classes for each window: each is made when it is first used. */
export function installLazily(
  window: object,
  interfaces: Record<string, Installer>,
  globalNames: string[],
): void {
  lazy ??= accessorsFor(interfaces, globalNames);
  Object.defineProperties(window, lazy.onWindow);
  // The first install makes the registry.
  interfaces.DOMException!.install(window, globalNames);
  const registry = Reflect.get(window, REGISTRY) as Registry;
  registry[WINDOW] = window;
  Object.setPrototypeOf(registry, lazy.registry);
}

function accessorsFor(
  interfaces: Record<string, Installer>,
  globalNames: string[],
): NonNullable<typeof lazy> {
  const onWindow: PropertyDescriptorMap = {};
  const registry = Object.create(null) as object;
  for (const name of Object.keys(interfaces)) {
    const setter = frozenMethods({
      set(this: object, value: unknown): void {
        Object.defineProperty(this, name, { value, configurable: true, writable: true });
      },
    });
    const fromWindow = frozenMethods({
      get(this: { [REGISTRY]: Registry }): unknown {
        return this[REGISTRY][name];
      },
    });
    const fromRegistry = frozenMethods({
      get(this: Registry): unknown {
        const window = this[WINDOW];
        // The kit or the page may have put its own class under this name, which must stay.
        const replacement = Object.getOwnPropertyDescriptor(window, name);
        this[name] = undefined;
        interfaces[name]!.install(window, globalNames);
        // NodeFilter is no class, and puts itself on the window alone.
        this[name] ??= Object.getOwnPropertyDescriptor(window, name)?.value;
        if (replacement && 'value' in replacement) Object.defineProperty(window, name, replacement);
        return this[name];
      },
    });
    onWindow[name] = { ...fromWindow, ...setter, configurable: true };
    Object.defineProperty(registry, name, { ...fromRegistry, ...setter });
  }
  return { onWindow, registry: Object.freeze(registry) };
}
