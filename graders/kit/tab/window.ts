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
  return dom;
}

/** Adds or replaces members, as writable as a browser's own. */
export function define(target: object, members: object): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    Object.defineProperty(target, name, descriptor);
  }
}
