import type { Measures } from '../../sight.ts';
import { estimate } from './measure.ts';
import { SCREEN } from '../../style/media.ts';
import type { Clock } from '../../window/clock.ts';
import { define, type PageWindow } from '../../window/window.ts';

/** jsdom lays nothing out, and scrolls nothing. */
export function addLayout(window: PageWindow, clock: Clock): void {
  const { documentElement: root } = window.document;
  const rectOf = (element: Element): DOMRect =>
    new window.DOMRect(
      ...(['left', 'top', 'width', 'height'] as const).map((name) => estimate(element, name)),
    );
  const offer = (prototype: Element, name: string, measure: keyof Measures, ofWindow?: number): void =>
    void Object.defineProperty(prototype, name, {
      get(this: Element): number {
        return (this === root ? ofWindow : undefined) ?? Math.round(estimate(this, measure));
      },
    });
  offer(window.Element.prototype, 'clientHeight', 'clientHeight', SCREEN.height);
  offer(window.Element.prototype, 'clientWidth', 'clientWidth', SCREEN.width);
  offer(window.Element.prototype, 'scrollHeight', 'scrollHeight');
  offer(window.Element.prototype, 'scrollWidth', 'clientWidth');
  offer(window.HTMLElement.prototype, 'offsetHeight', 'height');
  offer(window.HTMLElement.prototype, 'offsetWidth', 'width');

  const tops = new WeakMap<Element, number>();
  const untold = new WeakSet<EventTarget>();
  window.addEventListener('scroll', ({ target }) => untold.delete(target!), true);
  function scrollTo(this: Element, to: ScrollToOptions | number, y?: number): void {
    this.scrollTop = (typeof to === 'object' ? to.top : y) ?? this.scrollTop;
  }
  define(window.Element.prototype, {
    getBoundingClientRect(this: Element) {
      return rectOf(this);
    },
    get scrollTop(): number {
      return tops.get(this as unknown as Element) ?? 0;
    },
    set scrollTop(to: number) {
      const box = this as unknown as Element;
      const top = Math.max(
        0,
        Math.min(Number(to) || 0, estimate(box, 'scrollHeight', 'high') - box.clientHeight),
      );
      if (top === box.scrollTop) return;
      tops.set(box, top);
      untold.add(box);
      clock.after(1, () => untold.has(box) && box.dispatchEvent(new window.Event('scroll')));
    },
    scrollTo,
    scroll: scrollTo,
    scrollBy(this: Element, by: ScrollToOptions | number, y?: number) {
      this.scrollTop += (typeof by === 'object' ? by.top : y) ?? 0;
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
