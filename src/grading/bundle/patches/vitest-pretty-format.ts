import type { Patch } from './patch.ts';

export const VITEST_PRETTY_FORMAT: Patch[] = [
  {
    file: '@vitest/pretty-format/dist/index.js',
    reason: "It knows an element by the name of its class, and bundling the worker renames some of jsdom's.",
    find: /(?<=testName\(|const (?:constructorN|n)ame = |return )(val|collection)\.constructor\.name/g,
    count: 4,
    replace: '($1[Symbol.toStringTag] ?? $&)',
  },
];
