import { describe, expect, test } from 'vitest';
import { toWork } from '../../../src/grading/intake/to-work.ts';
import { entryText, filesOf, SOLUTION, STARTER, toggle } from './hand-ins.ts';

const work = (files) => toWork(filesOf(files), toggle);
const CONFLICT = '<<<<<<< HEAD\nconst a = 1;\n=======\nconst a = 2;\n>>>>>>> main\n';

describe('the entry', () => {
  test.each(['App.tsx', 'app.jsx', 'APP.JS', 'App.ts', 'src/App.tsx'])('may be %s', (name) => {
    expect(work({ [name]: SOLUTION })).toMatchObject({ entry: name, untouched: false });
  });

  test.each(['App.jsx', 'src/App.tsx'])('is %s when the starter beside it is untouched', (name) => {
    const read = work({ 'App.tsx': `\uFEFF${STARTER.replaceAll('\n', '\r\n')}`, [name]: SOLUTION });
    expect([...read.files.keys()]).toEqual([name]);
    expect(read.notes).toEqual([`Graded ${name}, since App.tsx is still the starter.`]);
  });

  test('is not a deeper file named App', () => {
    expect(work({ 'App.tsx': SOLUTION, 'store/app.ts': 'export {}' })).toMatchObject({
      entry: 'App.tsx',
      notes: [],
    });
  });

  test('is ambiguous when two differ from the starter', () => {
    expect(work({ 'App.tsx': SOLUTION, 'App.js': SOLUTION }).refusal).toEqual({
      status: 'invalid',
      reason: 'several-versions',
      message: expect.stringContaining('App.js and App.tsx'),
    });
  });

  test('is asked for by name when there is only other code', () => {
    expect(work({ 'Toggle.tsx': SOLUTION }).refusal).toMatchObject({
      status: 'invalid',
      message: expect.stringContaining('Toggle.tsx'),
    });
    expect(work({ 'App.tsx.txt': SOLUTION }).refusal.message).toContain('App.tsx.txt');
    expect(work({ 'README.md': '# Toggle' }).refusal.status).toBe('missing');
  });
});

test('settings are read but are not work, and tests and clutter never count', () => {
  const names = [
    'package.json',
    'tsconfig.app.json',
    'vite.config.ts',
    'App.test.tsx',
    '._App.tsx',
    '.env',
    'App.tsx~',
    'node_modules/react/App.js',
    '.git/HEAD',
  ];
  const read = work({ 'App.tsx': STARTER, ...Object.fromEntries(names.map((name) => [name, CONFLICT])) });
  expect([...read.files.keys()]).toEqual([
    '.env',
    'App.tsx',
    'package.json',
    'tsconfig.app.json',
    'vite.config.ts',
  ]);
  expect(read.untouched).toBe(true);
});

test('text is decoded, images are not, and names get one spelling', () => {
  const png = Buffer.from([0x89, 0x50, 0x0d, 0x0a, 0]);
  const read = work({ 'App.tsx': Buffer.from(SOLUTION, 'utf16le'), 'img\\cafe\u0301.png': png });
  expect(entryText(read)).toBe(SOLUTION);
  expect(read.files.get('img/caf\u00e9.png')).toEqual(png);
});

describe('merge-conflict markers', () => {
  test.each([
    ['App.tsx', 2, { 'App.tsx': `// mine\n${CONFLICT}` }],
    [
      'App.tsx',
      2,
      { 'App.tsx': `export default () => (<div>\n<<<<<<< HEAD\n<p/>\n=======\n<b/>\n>>>>>>> x\n</div>);` },
    ],
    ['lib/index.ts', 1, { 'App.tsx': `import { a } from './Lib';`, 'lib/index.ts': CONFLICT }],
    ['a.css', 1, { 'App.tsx': `import './a.css';`, 'a.css': CONFLICT }],
  ])('are named in %s at line %i', (file, line, files) => {
    expect(work(files).refusal).toMatchObject({
      status: 'invalid',
      message: expect.stringContaining('merge-conflict'),
      location: { file, line },
    });
  });

  test.each([
    ['a comment', { 'App.tsx': `/*\n${CONFLICT}*/\n${SOLUTION}` }],
    ['a string', { 'App.tsx': `const help = \`\n${CONFLICT}\`;\n${SOLUTION}` }],
    ["the page's text", { 'App.tsx': 'export default () => <pre>\n=======\n</pre>;' }],
    ['a CSS comment', { 'App.tsx': `import './a.css';`, 'a.css': `/*\n${CONFLICT}*/` }],
    ['notes', { 'App.tsx': SOLUTION, 'notes.md': CONFLICT }],
    ['a file that is not imported', { 'App.tsx': `// import './old';\n${SOLUTION}`, 'old.tsx': CONFLICT }],
  ])('do not count in %s', (_, files) => {
    expect(work(files).entry).toBe('App.tsx');
  });
});
