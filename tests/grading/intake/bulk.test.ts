import path from 'node:path';
import { expect, test } from 'vitest';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { readSubmission } from '../../../src/grading/intake/read-submission.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { tarball } from '../../../src/workspace/tarball.ts';
import { scratch } from '../../scratch.ts';
import { entryText, SOLUTION, STARTER, toggle, zipOf } from './hand-ins.ts';

const LIMITS = { ...DEFAULT_LIMITS, files: 30, sizeMb: 0.1 };
const HUGE = 'x'.repeat(200_000);
const many = (pattern, count = 40) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [pattern.replace('#', at), '']));
const project = (folder = '', app = SOLUTION) => ({
  [`${folder}package.json`]: '{}',
  [`${folder}index.html`]: '<script type="module" src="/src/main.tsx"></script>',
  [`${folder}src/main.tsx`]:
    "import { createRoot } from 'react-dom/client'; import App from './App'; createRoot(root).render(<App />);",
  [`${folder}src/App.tsx`]: app,
});

async function read(files, { kata = toggle, limits = LIMITS } = {}) {
  const zip = path.join(scratch({ 'work.zip': zipOf(files) }), 'work.zip');
  return (await readSubmission(zip, [kata], limits)).get(kata.id);
}
const filed = (files, id = 'toggle') =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${id}/${name}`, text]));

test.each([
  ['venv/ (40 files)', many('venv/lib/site-packages/p#/app.js')],
  ['vendor/ (80 files)', { ...many('vendor/p#/index.js'), ...many('vendor/p#/package.json') }],
  ['backend/ (41 files)', { ...many('backend/routes/r#.js'), 'backend/app.js': "require('express')" }],
  ['a/ (35 files), b/ (35 files)', { ...many('a/#.csv', 35), ...many('b/#.csv', 35) }],
  ['dump.sql', { 'dump.sql': HUGE }],
  ["40 files in the work's own folder", many('#.csv')],
])('work is read as if it did not have %s', async (named, bulk) => {
  for (const clean of [{ 'App.tsx': SOLUTION }, { 'Toggle.jsx': SOLUTION }, project()]) {
    const [work, expected] = [await read({ ...clean, ...bulk }), await read(clean)];
    expect([[...work.files.keys()], entryText(work)]).toEqual([[...expected.files.keys()], SOLUTION]);
    expect(work.notes.join()).toContain(named);
  }
});

test("a backend's app.js and what it requires are not the work", async () => {
  const routes = many('backend/r#.js');
  const app = ['express', ...Object.keys(routes)].map((name) => `require('${name.replace('b', './b')}');`);
  const work = await read(filed({ ...project('client/'), ...routes, 'app.js': app.join('') }));
  expect(work.entry).toBe('client/src/App.tsx');
});

test.each([
  ["import a from '../lib/A';", { 'lib/a.js': "export * from './deep';", 'lib/deep/index.ts': '' }],
  [
    "import '../lib/a.scss';",
    { 'lib/a.scss': "@use 'b'; a { b: url(c.svg) }", 'lib/_b.scss': '', 'lib/c.svg': '' },
  ],
  [
    "import 'ui/a.b';",
    { 'tsconfig.json': '{"compilerOptions":{"paths":{"ui/*":["lib/*"]}}}', 'lib/a.b.js': '' },
  ],
  ["import.meta.glob('../lib/**/*.{json,md}');", { 'lib/x/a.json': '', 'lib/b.md': '' }],
  ['fetch(`${import.meta.env.BASE_URL}lib/a.json`);', { 'lib/a.json': '' }],
  ['import(`../lib/${name}.json`);', { 'lib/a.json': '' }],
  ["require('../lib/icons/' + name);", { 'lib/icons/a.svg': '' }],
  ["const address = '/lib/a (1).json'; fetch(`/lib/${id}`);", { 'lib/a (1).json': '' }],
  ['fetch(`/items/${id}.json`);', { 'public/items/1.json': '', ...many('public/#.py') }],
])('%s keeps what it needs among the bulk', async (code, needed) => {
  const work = await read({ ...project('', code + SOLUTION), ...needed, ...many('lib/#.py') });
  const kept = Object.keys(needed).filter((name) => !name.endsWith('.py'));
  expect([...work.files.keys()]).toEqual(expect.arrayContaining(kept));
  expect(work.files.has('lib/1.py')).toBe(false);
});

test('work beside bulk is found below an untouched starter', async () => {
  const files = { 'App.tsx': STARTER, 'mine/App.tsx': SOLUTION, ...many('mine/data/#.csv') };
  expect(entryText(await read(filed(files)))).toBe(SOLUTION);
});

test('tests that a student wrote keep their helpers', async () => {
  const kata = loadCatalog().find(({ testing }) => testing);
  const files = { 'spec/a.test.tsx': "import './help';", 'spec/help.ts': '', ...many('spec/data/#.csv') };
  expect((await read(filed(files, kata.id), { kata })).files.has('spec/help.ts')).toBe(true);
});

test.each([
  ["import.meta.glob('./data/*.json');", many('data/#.json'), /30 files, and the largest part is data\/\./],
  ["import './data/a.json';", { 'data/a.json': HUGE }, /0\.1 MB, and the largest part is data\/a\.json/],
])('bulk that %s needs is refused by name', async (code, bulk, message) => {
  expect((await read({ 'App.tsx': code + SOLUTION, ...bulk })).refusal).toEqual({
    status: 'aborted',
    reason: 'over-limit',
    message: expect.stringMatching(message),
  });
});

test('an archive that is too large names its bulk', async () => {
  const files = { 'toggle/App.tsx': SOLUTION, 'venv/a.so': HUGE, 'venv/b.so': HUGE, 'venv/c.so': HUGE };
  const dir = scratch({ 'a.zip': zipOf(files), 'a.tgz': await tarball(Object.entries(files)) });
  for (const name of ['a.zip', 'a.tgz']) {
    const works = await readSubmission(path.join(dir, name), [toggle], { ...LIMITS, zipMb: 0.5 });
    expect(works.get('toggle').refusal.message).toMatch(/the largest part is \S*venv\/\./);
  }
});

test("a vendored package is not taken for a lab's project, whose tests keep what they import", async () => {
  const own = { 'package.json': '{}', 'src/sum.js': '' };
  const starter = scratch({ ...own, 'README.txt': '', 'src/sum.test.js': "import '../lib/new';" });
  const kata = { id: 'sums', lab: { files: ['src/sum.test.js'] }, checks: [], paths: { starter } };
  const vendor = { 'v/package.json': '{}', 'v/README.txt': '', 'v/index.js': '', ...many('v/src/#.js') };
  const work = await read({ ...own, ...vendor, 'lib/new.js': '', ...many('lib/#.py') }, { kata });
  expect([...work.files.keys()]).toEqual(['lib/new.js', 'package.json', 'src/sum.js']);
});
