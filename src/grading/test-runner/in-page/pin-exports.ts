import { isMock, pinsOf, valueOf } from './view.ts';

const sealed = new WeakSet<object>();

const membersOf = (owner: unknown): [string, PropertyDescriptor][] =>
  Object(owner) === owner ? Object.entries(Object.getOwnPropertyDescriptors(owner)) : [];

/** The tests go on seeing these of a module's exports, and of its default export, whatever the work puts there. */
export function pinExports(exports: unknown, which: 'functions' | 'mocks'): void {
  for (const owner of [exports, 'default' in Object(exports) && Object(exports).default]) {
    for (const [key, field] of membersOf(owner)) {
      const isKept = which === 'mocks' ? isMock(field.value) : typeof field.value === 'function';
      if (isKept && !key.startsWith('on') && !pinsOf(owner).has(key)) pinsOf(owner).set(key, field);
    }
  }
}

/**
 * React and the other shared packages call each other on the tests' behalf, and do not use the view. So only the tests
 * can replace what one exports, or the methods of that. Settings, such as `axios.defaults`, stay open.
 */
export function sealPackage(exports: object): void {
  if (sealed.has(exports)) return;
  // With this, later importers would take a `default` of the work's for the package.
  if (!('__esModule' in exports)) Object.defineProperty(exports, '__esModule', { value: false });
  sealMembers(exports, true);
  for (const [name, one] of Object.entries(exports)) {
    if (name.startsWith('_') || Object(one) !== one) continue;
    sealMembers(one, '$$typeof' in one);
    if (typeof one === 'function' && one.prototype) sealMembers(one.prototype);
  }
}

/** Work that assigns to a member changes nothing, and is not stopped. */
export function sealMembers(owner: object, withData = false): void {
  if (sealed.has(owner)) return;
  sealed.add(owner);
  for (const [key, field] of membersOf(owner)) {
    const isCode = withData ? field.writable && !key.startsWith('_') : typeof field.value === 'function';
    if (!isCode || !field.configurable || key === 'constructor') continue;
    const pins = pinsOf(owner).set(key, { ...field, hidden: true });
    Object.defineProperty(owner, key, {
      configurable: false,
      get(this: unknown) {
        return valueOf(pins.get(key)!, this);
      },
      set(this: object, value: unknown) {
        Reflect.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}
