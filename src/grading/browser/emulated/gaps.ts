import { ident } from 'css-tree';
import { computedStyle } from '../style/computed.ts';
import { mediaMatcher } from '../style/media.ts';
import { textOf } from '../style/shown-text.ts';
import { isLaidOut } from '../style/shown.ts';
import { define, type PageWindow } from '../window/window.ts';

/** Adds what browsers have and jsdom lacks, so that correct work does not fail for using it. */
export function fillGaps(window: PageWindow): void {
  const ignore = (): void => {};
  const captors = new WeakSet<Element>();
  define(window, {
    getComputedStyle: (element: Element) => computedStyle(element),
    matchMedia: mediaMatcher(window),
    CSS: { supports: () => true, escape: (text: unknown) => ident.encode(String(text)) },
    BroadcastChannel: class extends window.EventTarget {
      postMessage(): void {}
      close(): void {}
    },
  });
  define(window.URL, { createObjectURL: () => 'blob:made-up', revokeObjectURL: ignore });
  define(window.document, {
    visibilityState: 'visible',
    hidden: false,
    fonts: Object.assign(new window.EventTarget(), { ready: window.Promise.resolve() }),
    startViewTransition(update?: (() => unknown) | { update?: () => unknown }) {
      const done = window.Promise.resolve().then(typeof update === 'object' ? update.update : update);
      return { ready: done, finished: done, updateCallbackDone: done, skipTransition: ignore };
    },
  });
  define(window.Element.prototype, {
    scrollIntoView: ignore,
    setPointerCapture(this: Element) {
      captors.add(this);
    },
    releasePointerCapture(this: Element) {
      captors.delete(this);
    },
    hasPointerCapture(this: Element) {
      return captors.has(this);
    },
    checkVisibility(this: Element) {
      return isLaidOut(this);
    },
  });
  define(window.HTMLElement.prototype, {
    get innerText(): string {
      return textOf(this as unknown as Element);
    },
    set innerText(text: string) {
      (this as unknown as Element).textContent = text;
    },
  });
  fillFormFields(window);
}

/** `form.email` is the field named `email`. As in a browser, a field named `name` hides the form's own name. */
function fillFormFields(window: PageWindow): void {
  const { prototype } = window.HTMLFormElement;
  const fieldOf = (form: unknown, key: string | symbol): unknown => {
    if (typeof key !== 'string' || key.startsWith('_') || !(form instanceof window.HTMLFormElement))
      return null;
    return /^\d+$/.test(key) ? form.elements.item(Number(key)) : form.elements.namedItem(key);
  };
  const fields = new Proxy(Object.create(Object.getPrototypeOf(prototype)) as object, {
    get: (inherited, key, form): unknown =>
      (key in inherited && key !== 'title' ? null : fieldOf(form, key)) ?? Reflect.get(inherited, key, form),
  });
  Object.setPrototypeOf(prototype, fields);
  const ownName = Object.getOwnPropertyDescriptor(prototype, 'name')!;
  Object.defineProperty(prototype, 'name', {
    get(this: HTMLFormElement): unknown {
      return fieldOf(this, 'name') ?? ownName.get!.call(this);
    },
  });
}
