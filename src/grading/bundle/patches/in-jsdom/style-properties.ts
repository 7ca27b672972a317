type Style = Record<symbol, Record<string, string>>;

/** Stands in for the 1,400 accessors (`style.color` and so on) that jsdom would make anew for each window. */
export function addStyleProperties(prototype: object, implementation: object, impl: symbol): void {
  const isProperty = (key: string | symbol): key is string =>
    typeof key === 'string' && Object.getOwnPropertyDescriptor(implementation, key)?.set !== undefined;
  const properties = new Proxy(Object.create(Object.getPrototypeOf(prototype)) as object, {
    has: (inherited, key) => isProperty(key) || key in inherited,
    get: (inherited, key, style: Style): unknown =>
      isProperty(key) ? style[impl]?.[key] : Reflect.get(inherited, key, style),
    set(inherited, key, value: string | null, style: Style) {
      if (!isProperty(key)) return Reflect.set(inherited, key, value, style);
      style[impl]![key] = value === null ? '' : String(value);
      return true;
    },
  });
  Object.setPrototypeOf(prototype, properties);
}
