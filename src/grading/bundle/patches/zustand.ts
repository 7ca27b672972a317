import type { Patch } from './patch.ts';

/** Rules that name a library are judged by what runs, which `__probe` reports (browser/program/libraries.ts). */
export const ZUSTAND: Patch[] = [
  {
    file: 'zustand/esm/vanilla.mjs',
    reason: 'Reports each store, with a way to read its state.',
    find: 'const initialState =',
    count: 1,
    replace: '__probe("store", getState); $&',
  },
];
