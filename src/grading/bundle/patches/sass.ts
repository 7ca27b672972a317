import type { Patch } from './patch.ts';

export const SASS: Patch[] = [
  {
    file: 'sass/sass.dart.js',
    reason: 'Sass makes a few small functions from strings, which a worker forbids.',
    find: /new self\.Function\("(\w*)", (["'])((?:\\.|(?!\2).)*)\2\)/g,
    count: 10,
    replace: (_, parameter, __, body) =>
      `(function (${parameter}) {${body.replaceAll('\\n', '\n').replace(/\\(["'])/g, '$1')}})`,
  },
];
