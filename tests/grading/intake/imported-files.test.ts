import { expect, test } from 'vitest';
import { specifiersIn } from '../../../src/grading/intake/project/imported-files.ts';

test.each([
  ['a path that ends in /*', 'a.jsx', `const route = <Route path="/shop/*" />; lazy(() => import('./b'));`],
  [
    'text that looks like an import',
    'a.jsx',
    `import './b'; Array.from('abc'); <p>from "./c"</p>; // import './d'`,
  ],
  ['a re-export', 'a.js', `export * from './b';`],
  ['a require', 'a.js', `const b = require('./b');`],
  ["TypeScript's require", 'a.ts', `import b = require('./b');`],
  ['an imported type', 'a.ts', `type B = import('./b').B;`],
  ['a long chain', 'a.js', `require('./b')${'.c'.repeat(19_000)};`],
  ['a script that is broken', 'a.jsx', `import b from './b';\nconst = <p>;`],
  ['a script that is too deep', 'a.js', `import './b';\n${'['.repeat(5000)}`],
  ['a style sheet', 'a.css', `/* @import './c'; */ @import './b';`],
])('finds the one import with %s', (_, file, text) => {
  expect([...specifiersIn(file, text)]).toEqual(['./b']);
});
