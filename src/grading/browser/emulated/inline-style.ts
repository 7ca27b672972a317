import type { PageWindow } from '../window/window.ts';

/** A browser closes the brackets that a value leaves open, as in `rgb(1, 2, 3`. jsdom misreads such a value. */
export function closeBrackets(window: PageWindow): void {
  const closed = (value: unknown): unknown =>
    typeof value === 'string' && value.includes('(')
      ? value + ')'.repeat(Math.max(0, value.split('(').length - value.split(')').length))
      : value;
  const wrappers = new WeakMap<object, CSSStyleDeclaration>();
  const handler: ProxyHandler<CSSStyleDeclaration> = {
    set: (style, key, value) => Reflect.set(style, key, closed(value)),
    get(style, key): unknown {
      const member: unknown = Reflect.get(style, key);
      return typeof member === 'function' && key !== 'constructor'
        ? (...args: unknown[]): unknown => Reflect.apply(member, style, args.map(closed))
        : member;
    },
  };
  const field = Object.getOwnPropertyDescriptor(window.HTMLElement.prototype, 'style')!;
  Object.defineProperty(window.HTMLElement.prototype, 'style', {
    get(this: HTMLElement): CSSStyleDeclaration {
      if (!wrappers.has(this))
        wrappers.set(this, new Proxy(field.get!.call(this) as CSSStyleDeclaration, handler));
      return wrappers.get(this)!;
    },
  });
}
