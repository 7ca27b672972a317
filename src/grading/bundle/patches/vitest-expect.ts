import type { Patch } from './patch.ts';

export const VITEST_EXPECT: Patch[] = [
  {
    file: '@vitest/expect/dist/index.js',
    reason: 'On the window, the work could reach `expect` and its matchers.',
    find: /globalThis(?=\[|, [A-Z])/g,
    count: 13,
    replace: '__hidden',
  },
  {
    file: '@vitest/expect/dist/index.js',
    reason: 'Otherwise the work could give an object that claims to equal anything.',
    find: '"asymmetricMatch" in obj &&',
    count: 1,
    replace: 'obj instanceof AsymmetricMatcher &&',
  },
];
