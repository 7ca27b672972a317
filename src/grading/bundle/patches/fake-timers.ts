import type { Patch } from './patch.ts';

export const FAKE_TIMERS: Patch[] = [
  {
    file: '@sinonjs/fake-timers/src/fake-timers-src.js',
    reason: "Its dates extend those of the page's clock, which have been given a constructor for good.",
    find: /Object\.defineProperty\(this, "constructor", \{[^}]*\}\);/g,
    count: 1,
    replace: '',
  },
];
