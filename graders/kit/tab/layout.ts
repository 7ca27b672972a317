import { styleOf } from '../style/cascade.ts';
import { SCREEN } from '../style/media.ts';
import { isRemoved } from '../style/shown.ts';
import type { Clock } from './clock.ts';
import { define, type PageWindow } from './window.ts';

/**
 * jsdom lays nothing out. This is the little that scrolling needs: blocks stacked top to bottom, each as high
 * as its CSS says, or else as its children.
 */
export function heightOf(element: Element): number {
  if (isRemoved(element)) return 0;
  const height = lengthOf(element, 'height') ?? contentHeightOf(element);
  return Math.max(
    lengthOf(element, 'min-height') ?? 0,
    Math.min(height, lengthOf(element, 'max-height') ?? height),
  );
}

export function contentHeightOf(element: Element): number {
  let height = (lengthOf(element, 'padding-top') ?? 0) + (lengthOf(element, 'padding-bottom') ?? 0);
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    if (['absolute', 'fixed'].includes(styleOf(child, 'position'))) continue;
    height +=
      heightOf(child) + (lengthOf(child, 'margin-top') ?? 0) + (lengthOf(child, 'margin-bottom') ?? 0);
  }
  return height;
}

/** A CSS length of the element, in pixels; nothing for `auto` or none. */
export function lengthOf(element: Element, property: string): number | undefined {
  const [, number, unit] = /^(-?[\d.]+(?:e\+?\d+)?)(px|r?em|d?vh|%)?$/.exec(styleOf(element, property)) ?? [];
  if (number === undefined) return undefined;
  if (unit === '%') {
    const whole = element.parentElement && lengthOf(element.parentElement, 'height');
    return whole ? (whole * Number(number)) / 100 : undefined;
  }
  return Number(number) * (unit?.endsWith('em') ? 16 : unit?.endsWith('vh') ? SCREEN.height / 100 : 1);
}

export function addLayout(window: PageWindow, clock: Clock): void {
  const rectOf = (element: Element): DOMRect => new window.DOMRect(0, 0, SCREEN.width, heightOf(element));
  const measure = (prototype: Element, name: string, read: (element: Element) => number): void =>
    void Object.defineProperty(prototype, name, {
      get(this: Element): number {
        return read(this);
      },
    });
  measure(window.Element.prototype, 'clientHeight', heightOf);
  measure(window.Element.prototype, 'clientWidth', () => SCREEN.width);
  measure(window.Element.prototype, 'scrollHeight', (box) => Math.max(heightOf(box), contentHeightOf(box)));
  measure(window.HTMLElement.prototype, 'offsetHeight', heightOf);
  measure(window.HTMLElement.prototype, 'offsetWidth', () => SCREEN.width);
  define(window.Element.prototype, {
    getBoundingClientRect(this: Element) {
      return rectOf(this);
    },
    scrollTo(this: Element, to: ScrollToOptions | number, y?: number) {
      const top = typeof to === 'object' ? to.top : y;
      if (top === undefined || top === this.scrollTop) return;
      this.scrollTop = top;
      clock.after(1, () => this.dispatchEvent(new window.Event('scroll')));
    },
  });

  // Each observer reports once, as a browser's does when it starts to watch.
  const observerOf = (entryFor: (target: Element) => object): unknown =>
    class {
      readonly #watched = new Set<Element>();
      readonly #report: (entries: object[], observer: unknown) => void;
      constructor(report: (entries: object[], observer: unknown) => void) {
        this.#report = report;
      }
      observe(target: Element): void {
        this.#watched.add(target);
        clock.after(1, () => this.#watched.has(target) && this.#report([entryFor(target)], this));
      }
      unobserve(target: Element): void {
        this.#watched.delete(target);
      }
      disconnect(): void {
        this.#watched.clear();
      }
    };
  define(window, {
    ResizeObserver: observerOf((target) => {
      const contentRect = rectOf(target);
      const size = [{ blockSize: contentRect.height, inlineSize: contentRect.width }];
      return { target, contentRect, borderBoxSize: size, contentBoxSize: size };
    }),
    IntersectionObserver: observerOf((target) => ({ target, isIntersecting: true, intersectionRatio: 1 })),
  });
}
