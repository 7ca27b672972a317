import { expect, test } from 'vitest';
import { parseScript } from '../../../../src/grading/intake/project/syntax.ts';
import { cutLab } from '../../../../src/grading/intake/cutting/held-back.ts';

/** A line that ends in `// held` or `// open` is a check, named by what follows or else by its first string. */
function cut(texts) {
  const checks = Object.entries(texts).flatMap(([file, text]) =>
    text.split('\n').flatMap((line, index) => {
      const [, kind, name = /'(.*?)'/.exec(line)?.[1]] = /\/\/ (held|open)(?: (.*))?$/.exec(line) ?? [];
      return kind ? [{ edge: kind === 'held', test: { file, name, line: index + 1 } }] : [];
    }),
  );
  const starter = new Map(Object.entries(texts).map(([name, text]) => [name, Buffer.from(text)]));
  const lab = { files: Object.keys(texts).filter((name) => !name.startsWith('src/')), setup: [] };
  const { files, ...rest } = cutLab(starter, { checks, lab });
  const left = [...new Map([...starter, ...files])].filter(([, bytes]) => bytes.length > 0);
  return { ...rest, left: Object.fromEntries(left.map(([name, bytes]) => [name, String(bytes)])) };
}

test.each(
  Object.entries({
    'tables, helpers and comments': {
      'a.test.tsx': `// @vitest-environment jsdom
        import React from 'react';
        import KEPT_APP, { SECRET_EXPORT } from './src/App';
        import { KEPT_TOOL, SECRET_TOOL } from 'vitest';
        // SECRET rows
        const SECRET_ROWS = [[1, 'SECRET']], KEPT_A = 1, SECRET_B = 2, SECRET_C = 3; 
        SECRET_ROWS.push([2, 'SECRET']);
        type SECRET_TYPE = number;
        /** SECRET helper */
        function SECRET_EVEN(n: SECRET_TYPE) { return SECRET_ODD(n); }
        const SECRET_ODD = (n) => SECRET_EVEN(n); // SECRET trailing
        const SECRET_UNUSED = 'a draft';
        const cases = { KEPT_BASIC: [1], SECRET_HARD: [{ spy: jest.fn(), view: () => render(<p />) }] } as const;
        const KEPT_SPY = jest.spyOn(console, 'error');
        let SECRET_LATE;
        beforeEach(() => { SECRET_LATE = 'SECRET'; });

        // KEPT comment
        test('KEPT title', () => KEPT_TOOL(<KEPT_APP />, KEPT_A, cases.KEPT_BASIC)); // open

        // SECRET above

        /* SECRET too */
        test.each(SECRET_ROWS)('SECRET %i', () => SECRET_EVEN(SECRET_B, SECRET_C, SECRET_LATE, KEPT_SPY)); // held SECRET 1
        // SECRET below

        it.each\` // held SECRET row
          a | b
          \${1} | \${'SECRET'}
        \`('SECRET $a', () => expect(SECRET_TOOL(SECRET_EXPORT, cases.SECRET_HARD)).toMatchInlineSnapshot('SECRET'));

        // KEPT heading
        test('KEPT last', () => {}); // open
        test('SECRET last', () => {}); // held

        // SECRET end`,
      'src/App.js': 'export default 1;',
    },
    'groups, loops and functions that define tests': {
      'a.test.js': `const rows = ['KEPT_OUTER'];
        describe('KEPT group', () => {
          beforeEach(() => KEPT_HOOK());
          const rows = ['SECRET_INNER'];
          test('SECRET one', () => rows); // held
          describe('SECRET group', () => {
            // SECRET note
            beforeEach(() => SECRET_HOOK());
            test.skip('SECRET skipped', () => {});
            test('SECRET two', () => {}); // held
          });
          KEPT_MAKER();
        });
        for (const word of ['SECRET'])
          test(\`says \${word}\`, () => {}); // held says SECRET
        function KEPT_MAKER() {
          test('KEPT made', () => rows); // open
        }
        const SECRET_MAKER = (word) => {
          test(word, () => {}); // held SECRET made
        };
        describe('SECRET callers', () => { SECRET_MAKER('SECRET made'); });
        SECRET_SHARED_EXAMPLES(1); // held SECRET shared`,
    },
    'other files': {
      'a.test.js': `import SECRET_ALL from './SECRET.json';
        import data from './data.json';
        import * as all from './index';
        import { SECRET_NAME } from './KEPT_SERVER';
        const { KEPT_OLD, SECRET_OLD } = require('./old');
        expect.extend({ toBeKEPT() {}, toBeSECRET() {} });
        test('KEPT', () => expect(data.KEPT_KEY, all.KEPT_ROWS, KEPT_OLD).toBeKEPT()); // open
        // The tests need no more.
        test('SECRET', () => expect(SECRET_ALL, data.SECRET_KEY, all.SECRET_ROWS, SECRET_OLD, SECRET_NAME).toBeSECRET()); // held`,
      'SECRET.test.js': `import { SECRET_TOO } from './rows'; import './SECRET-helper'; import './src/KEPT_WORK';
        jest.mock('./api');
        test('SECRET file', () => SECRET_TOO); // held`,
      'SECRET-helper.js': `console.log('SECRET');`,
      'SECRET.json': '["SECRET"]',
      'api.js': '',
      '__mocks__/api.js': `export default 'SECRET';`,
      'data.json': '{ "KEPT_KEY": 1, "SECRET_KEY": 2 }',
      'index.js': `export * from './rows';`,
      'rows.js': `const SECRET_BASE = 1;
        export const KEPT_ROWS = [1];

        // SECRET comment
        export const SECRET_ROWS = [SECRET_BASE];
        function SECRET_TOO() {}
        function KEPT_SPARE() {}
        export { SECRET_TOO, KEPT_SPARE };`,
      'old.js': `const KEPT_OLD = 1; const SECRET_OLD = 2; module.exports = { KEPT_OLD, SECRET_OLD };`,
      'KEPT_SERVER.js': `beforeAll(() => KEPT_LISTEN()); export const SECRET_NAME = 1;`,
      'src/KEPT_WORK.js': 'export default 1;',
      '__snapshots__/a.test.js.snap': ['KEPT 1', 'SECRET 1', 'SECRET once 1']
        .map((key) => `exports[\`${key}\`] = \`\`;`)
        .join('\n'),
      '__snapshots__/SECRET.test.js.snap': 'exports[`SECRET file 1`] = `1`;',
    },
  }),
)('a held test leaves nothing behind, and takes nothing else: %s', (_, texts) => {
  const { left, stuck, shared } = cut(texts);
  const kept = (files) => new Set(JSON.stringify(files).match(/KEPT\w*( \w+)*/g));
  expect([...stuck, ...shared]).toEqual([]);
  expect(JSON.stringify(left, null, 1)).not.toContain('SECRET');
  expect(kept(left)).toEqual(kept(texts));
  for (const [name, text] of Object.entries(left).filter(([one]) => /\.(js|tsx)$/.test(one))) {
    parseScript(name, text);
    expect(text.split('\n')).toHaveLength(texts[name].split('\n').length);
  }
});

test('says what cannot be cut apart', () => {
  const { stuck, shared } = cut({
    'a.test.js': `const rows = [1, 2];
      test.each(rows.slice(0, 1))('easy %i', () => {}); // open easy 1
      test.each(rows.slice(1))('hard %i', () => {}); // held hard 2
      test('here', () => {}); // held elsewhere`,
  });
  expect(shared).toEqual(['a.test.js, line 1']);
  expect(stuck.map(({ check }) => check.test.name)).toEqual(['elsewhere']);
});
