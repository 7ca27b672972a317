/** A page's global object. Its `Array`, `Error` and so on are not the grader's. */
export type PageWindow = Window & typeof globalThis;

export const ORIGIN = 'http://localhost:5173';

/** What every page holds before the work runs. */
export const BLANK_PAGE = '<!doctype html><html lang="en"><body><div id="root"></div></body></html>';

/** Adds or replaces members, as writable as a browser's own. */
export function define(target: object, members: object): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    Object.defineProperty(target, name, descriptor);
  }
}
