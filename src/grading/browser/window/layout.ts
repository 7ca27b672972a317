import { borderOf, marginOf, outerHeightOf, paddingOf } from '../style/box-model.ts';
import { styleOf } from '../style/cascade.ts';
import { SCREEN } from '../style/media.ts';
import { isRemoved } from '../style/shown.ts';
import type { Clock } from './clock.ts';
import { define, type PageWindow } from './window.ts';

/**
 * jsdom lays nothing out. This is the little that scrolling needs: blocks stacked top to bottom, each as high
 * as its CSS says, or else as its children.
 */
function heightOf(element: Element): number {
  return isRemoved(element) ? 0 : outerHeightOf(element, childrenHeightOf(element));
}

function childrenHeightOf(element: Element): number {
  let height = 0;
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    if (['absolute', 'fixed'].includes(styleOf(child, 'position'))) continue;
    height += marginOf(child, 'top') + heightOf(child) + marginOf(child, 'bottom');
  }
  return height;
}

function clientHeightOf(element: Element): number {
  return Math.max(0, heightOf(element) - borderOf(element, 'top') - borderOf(element, 'bottom'));
}

function scrollHeightOf(box: Element): number {
  return Math.max(
    clientHeightOf(box),
    paddingOf(box, 'top') + childrenHeightOf(box) + paddingOf(box, 'bottom'),
  );
}

export function addLayout(window: PageWindow, clock: Clock): void {
  const rectOf = (element: Element): DOMRect => new window.DOMRect(0, 0, SCREEN.width, heightOf(element));
  const measure = (prototype: Element, name: string, read: (element: Element) => number): void =>
    void Object.defineProperty(prototype, name, {
      get(this: Element): number {
        return read(this);
      },
    });
  measure(window.Element.prototype, 'clientHeight', clientHeightOf);
  measure(window.Element.prototype, 'clientWidth', () => SCREEN.width);
  measure(window.Element.prototype, 'scrollHeight', scrollHeightOf);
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
