import type { Clock } from '../window/clock.ts';
import { define, type PageWindow } from '../window/window.ts';
import type { RealRealm } from './real-realm.ts';

/** A page load that was held back, and how to make it after all. */
export type OnLeave = (url: string, navigate: () => void) => void;

/**
 * Cancels each page load that the page starts, and reports it. Gives the function that lets the next one through.
 * The browser would take its own time over it, while the page's clock ran on.
 */
export function holdPageLoads(window: PageWindow, onLeave?: OnLeave): () => void {
  const { navigation, location, NavigateEvent } = window;
  const handled = new WeakSet<Event>();
  let isLeaving = false;
  const intercept: NavigateEvent['intercept'] = Reflect.get(NavigateEvent.prototype, 'intercept');
  define(NavigateEvent.prototype, {
    intercept(this: NavigateEvent, options?: NavigationInterceptOptions) {
      intercept.call(this, options);
      handled.add(this);
    },
  });

  const hold = (event: NavigateEvent): void => {
    const { destination, navigationType: type, defaultPrevented, downloadRequest } = event;
    if (isLeaving || destination.sameDocument || !event.cancelable || defaultPrevented || handled.has(event))
      return;
    event.preventDefault();
    const { url } = destination;
    if (downloadRequest !== null) return;
    onLeave?.(url, () => (type === 'reload' ? location.reload() : visit(location, url, type === 'replace')));
  };
  const listen = navigation.addEventListener.bind(navigation);
  // Another scheme could start another program, so this comes before any listener of the page's.
  listen('navigate', (event) => /^https?:/.test(event.destination.url) || event.preventDefault(), true);
  listen('navigate', hold);
  // A router that listens here must have its say first.
  define(navigation, {
    addEventListener(...args: [string, EventListenerOrEventListenerObject, AddEventListenerOptions?]) {
      listen(...args);
      navigation.removeEventListener('navigate', hold);
      listen('navigate', hold);
    },
  });
  return () => (isLeaving = true);
}

/** Loads a page, even where only the address's fragment differs. */
export function visit(location: Location, url: string, replace = false): void {
  const isSameDocument = url.includes('#') && url.split('#')[0] === location.href.split('#')[0];
  if (replace) location.replace(url);
  else location.assign(url);
  if (isSameDocument) location.reload();
}

/** Makes Back and Forward happen a moment later on the page's clock, which then waits for the browser. */
export function timeTraversals({ window, holds }: RealRealm, clock: Clock, onLeave: OnLeave): void {
  const { navigation, history, location } = window;
  const go = history.go.bind(history);
  let planned: number | undefined;
  const traverse = (delta: number): void => {
    planned = undefined;
    const entry = navigation.entries()[navigation.currentEntry!.index + delta];
    if (!entry) return;
    if (delta === 0) return onLeave(location.href, () => location.reload());
    if (!entry.sameDocument) return onLeave(entry.url!, () => go(delta));
    holds.add(
      new Promise((resolve) => navigation.addEventListener('currententrychange', resolve, { once: true })),
    );
    go(delta);
  };
  const plan = (delta: number): void => {
    if (planned !== undefined) clock.cancel(planned);
    planned = clock.after(1, () => traverse(delta));
  };
  define(window.History.prototype, {
    back: () => plan(-1),
    forward: () => plan(1),
    go: (delta: unknown) => plan(Number(delta) | 0),
  });
}
