import { type CookieJar, JSDOM, VirtualConsole } from 'jsdom';

/** A page's global object. Its `Array`, `Error` and so on are not the grader's. */
export type PageWindow = Window & typeof globalThis;

export const ORIGIN = 'http://localhost:5173';

/** What would let a page run after it is closed, or take memory that no heap limit sees. */
const WITHHELD = ['WebAssembly', 'Atomics', 'SharedArrayBuffer', 'FinalizationRegistry'];

export function createWindow(url: string, cookieJar?: CookieJar): JSDOM {
  const dom = new JSDOM('<!doctype html><html lang="en"><body><div id="root"></div></body></html>', {
    url,
    cookieJar,
    runScripts: 'outside-only',
    virtualConsole: new VirtualConsole(),
  });
  for (const name of WITHHELD) Reflect.deleteProperty(dom.window, name);
  // jsdom drops an error that a listener throws, unless it can find the window of the target (a socket, say).
  Object.defineProperty(dom.window.EventTarget.prototype, '_ownerDocument', {
    value: { _defaultView: dom.window },
  });
  return dom;
}

/** Adds or replaces members, as writable as a browser's own. */
export function define(target: object, members: object): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    Object.defineProperty(target, name, descriptor);
  }
}
