import { expect, test } from 'vitest';
import { basicGrader } from '../../../src/workspace/hold-back/basic-grader.ts';
import { privateKata } from '../../workspace/private-kata.ts';

async function cut(files, checks) {
  const fileSet = await basicGrader(privateKata(files, checks));
  return Object.fromEntries(
    fileSet.map(([name, text]) => [name.replace('graders/in-house/', ''), String(text)]),
  );
}

test('cuts an edge check, its comments and all that only it used', async () => {
  const files = await cut({
    'grader.test.tsx': `
      import { check, SECRET_IMPORT } from 'react-katas/kit';
      import { open } from './page.ts';
      import { SECRET_FILE } from './data.ts';
      const SECRET_DATA = ['SECRET'].map((text) => text.trim());
      const inner = 'SECRET, named as a private method is';
      const shared = 'kept data';
      function SECRET_WIDGET() { return <p>SECRET text</p>; }
      function Widget() { return <p>kept text, // and not a comment</p>; }
      check('basic', async () => {
        const { add } = open({ /* SECRET inside */ a: <Widget /> /* SECRET */, b: shared });
        await add();
      });
      // SECRET comment
      check('secret', async () => {
        await open(<SECRET_WIDGET />).SECRET_METHOD(SECRET_DATA, SECRET_FILE, SECRET_IMPORT, shared, inner);
        await open().props.onSave(open().props.rows);
      });`,
    'page.ts': `
      /*! SECRET licence */
      const SECRET_WORDS = () => 'SECRET';
      class Page {
        constructor(rows) { this.props = { rows, onSave() { return 'kept for the component'; } }; }
        add() { return this.#inner(); }
        #inner() { return 'kept method'; }
        SECRET_METHOD() { return this.#SECRET_SECOND(); }
        #SECRET_SECOND() { return SECRET_WORDS(); }
      }
      export const open = (rows) => new Page(rows);`,
    'data.ts': `export const SECRET_FILE = new Map([['SECRET', 1]]);`,
    'notes.md': 'SECRET notes',
  });
  expect(Object.keys(files)).toEqual(['kata.json', 'grader.test.tsx', 'starter/App.tsx']);
  expect(Object.values(files).join('\n')).not.toMatch(/secret/i);
  expect(files['grader.test.tsx']).toMatch(/props = \{\s*rows,/);
  for (const kept of [
    'kept data',
    'kept text, // and not a comment',
    'kept method',
    'kept for the component',
  ]) {
    expect(files['grader.test.tsx']).toContain(kept);
  }
});

test("keeps a method that replaces one of the kit's page object, though only an edge check names it", async () => {
  const files = await cut({
    'grader.test.tsx': `import { List } from './page.ts';
      check('basic', () => new List().add('a'));
      check('secret', () => new List().box(new List().SECRET()));`,
    'page.ts': `import { Checklist } from 'react-katas/kit';
      export class List extends Checklist { box() { return 'kept box'; } SECRET() {} }`,
  });
  expect(files['grader.test.tsx']).toContain('kept box');
  expect(files['grader.test.tsx']).not.toMatch(/secret/i);
});

test('of a table or a model that they share, a basic check keeps only its own part', async () => {
  const files = await cut({
    'grader.test.tsx': `import { follow } from 'react-katas/kit';
      const cases = { easy: 'kept case', hard: 'SECRET' };
      const model = { start: f, moves: { add: 'kept move', SECRET: g }, stories: [['SECRET']] };
      check('basic', follow(model, 'add'), cases.easy);
      check('secret', follow(model, 'SECRET'), cases.hard);`,
  });
  expect(files['grader.test.tsx']).toMatch(/kept case[^]*kept move/);
  expect(files['grader.test.tsx']).not.toMatch(/secret/i);
});

const MODEL = `const model = { start: f, moves: { add: 'kept move', SECRET: g } }; check('secret', follow(model, 'SECRET'));`;

test("a function of the grader's own that is named follow keeps no move", async () => {
  const files = await cut({
    'grader.test.tsx': `import { follow } from 'react-katas/kit'; import { link } from './page.ts';
      ${MODEL} check('basic', follow(model, 'add'), link);`,
    'page.ts': `const follow = (page, name) => page.click(name); export const link = (name) => follow(f, name);`,
  });
  expect(files['grader.test.tsx']).toContain('kept move');
  expect(files['grader.test.tsx']).not.toMatch(/secret/i);
});

test('moves that a basic check does not name in quotes are refused, and not all handed out', async () => {
  const grader = `import { follow } from 'react-katas/kit'; ${MODEL} check('basic', follow(model, ...f()));`;
  await expect(cut({ 'grader.test.tsx': grader })).rejects.toThrow('name the moves in quotes');
});

test('StrictMode repeats no edge check, and no hint is left', async () => {
  const files = await cut(
    {
      'grader.test.tsx': `check('first', f); check('secret', f); check('last', f); checkStrictMode('secret', 'last');`,
    },
    {
      first: { hints: ['secret hint'] },
      secret: { edge: true, needs: ['first'] },
      last: { needs: ['first'] },
      'strict-mode': {},
    },
  );
  expect(JSON.parse(files['kata.json']).checks.map(({ id, needs }) => [id, needs])).toEqual([
    ['first', []],
    ['last', ['first']],
    ['strict-mode', []],
  ]);
  expect(files['grader.test.tsx']).toContain('checkStrictMode("last")');
  expect(Object.values(files).join('\n')).not.toContain('secret');
});

test('the preview keeps its styles, and only its own part of a file that it shares', async () => {
  const files = await cut({
    'grader.test.tsx': `import { SECRET } from './api.ts'; check('basic', f); check('secret', SECRET);`,
    'preview.tsx': `import './demo.css'; import { api } from './api.ts'; export default { api };`,
    'api.ts': `import { words } from '../other/words.ts'; export const api = () => words; export const SECRET = api('SECRET');`,
    '../other/words.ts': `export const words = ['borrowed'];`,
    'demo.css': 'p { color: red }',
  });
  expect(files['preview.tsx']).toMatch(/"\.\/demo\.css"[^]*"borrowed"/);
  expect(files['demo.css']).toBe('p { color: red }');
  expect(Object.values(files).join('\n')).not.toMatch(/secret/i);
});

test.each([
  [
    'an edge check in a loop',
    `for (const id of ['basic', 'secret']) check(id, f);`,
    undefined,
    /"secret" cannot be cut/,
  ],
  [
    'only edge checks',
    `check('secret', f);`,
    { secret: { edge: true } },
    /Every check of "in-house" is an edge/,
  ],
  [
    'a basic check that needs an edge check',
    `check('secret', f); check('basic', f);`,
    { secret: { edge: true }, basic: { needs: ['secret'] } },
    /"basic" needs the edge check "secret"/,
  ],
  [
    'a StrictMode check left with nothing to run',
    `check('secret', f); checkStrictMode('secret');`,
    { secret: { edge: true }, 'strict-mode': {} },
    /repeats only edge checks/,
  ],
  [
    'a grader that imports a solution',
    `import '../../solutions/in-house/App.tsx';`,
    undefined,
    /cannot carry/,
  ],
  ['a grader that does not build', `check('basic'`, undefined, /does not build/],
])('refuses %s', async (_, grader, checks, message) => {
  await expect(cut({ 'grader.test.tsx': grader }, checks)).rejects.toThrow(message);
});
