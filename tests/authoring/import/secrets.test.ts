import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { importLab } from '../../../src/authoring/import/import-lab.ts';
import { readAssignment } from '../../../src/authoring/import/read-assignment.ts';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { basicGrader } from '../../../src/workspace/hold-back/basic-grader.ts';
import { proveBasicGrader } from '../../../src/workspace/hold-back/prove-basic-grader.ts';
import { refuseLeaks } from '../../../src/workspace/leaks/refuse-leaks.ts';
import { packageFiles } from '../../../src/workspace/package-files.ts';
import { scratch, write } from '../../scratch.ts';

const engine = await createEngine({ jobs: 1 });
afterAll(() => engine.close());

const SOLVED = 'export const sum = (first, second) => first + second;';
const OPEN = `import { sum } from './sum';\ntest('adds', () => expect(sum(1, 2)).toBe(3));\n`;
const HELD = `test('takes big numbers', () => {\n expect(sum(4711, 1)).toBe(4712);\n expect(sum(8150, 1)).toBe(8151);\n});`;
const rows = (title) =>
  `import rows from './rows.json';\ntest.each(rows)('${title} %i', (a, b) => expect(sum(a, a)).toBe(b));\n`;

async function imported(more = {}) {
  const workspace = scratch();
  const dir = scratch({
    'package.json': '{}',
    'src/sum.js': 'export const sum = () => 0;',
    'src/sum.test.js': OPEN + HELD,
    'Done/here/src/sum.js': SOLVED,
    ...more,
  });
  const kata = () => loadCatalog(workspace).find(({ id }) => id === 'sums');
  const run = (solution = path.join(dir, 'Done', 'here')) =>
    importLab({ workspace, dir, solution, id: 'sums' }, engine);
  const { manifest, notes } = await run();
  for (const check of manifest.checks) check.edge = check.title !== 'adds';
  write(workspace, { 'graders/sums/kata.json': JSON.stringify(manifest) });
  const handedOut = async () => {
    const files = await basicGrader(kata());
    refuseLeaks(
      [kata()],
      [
        ...packageFiles([kata()], { solutions: false }).filter(([name]) => !name.startsWith('src/')),
        ...files,
      ],
      { holdBack: true },
    );
    return files.map(([name, text]) => `${name}\n${String(text)}`).join('\n');
  };
  return { workspace, dir, kata, run, notes, handedOut };
}

test("a project is read by git's own rules, in a repository or not", () => {
  const root = scratch({
    '.gitignore': '*.log\n!keep.log\nsolution/\n',
    ...Object.fromEntries(
      [
        'a.js',
        'a.log',
        'keep.log',
        'tracked.log',
        'mine.txt',
        '.env',
        '.env.test',
        '.env.production.local',
        'deep/b.txt',
        'solution/a.js',
        'solution/a.log',
      ].map((name) => [`lab/${name}`, '']),
    ),
    'lab/deep/.gitignore': '*.txt',
  });
  const read = (...names) => [...readAssignment(path.join(root, 'lab', ...names)).files.keys()].sort();
  expect(read()).toEqual(['.env', '.env.test', 'a.js', 'keep.log', 'mine.txt']);
  for (const args of [
    ['init'],
    ['add', '--force', 'lab/tracked.log'],
    ['config', 'core.fsmonitor', 'echo > ran'],
  ])
    execFileSync('git', args, { cwd: root, stdio: 'ignore' });
  write(root, { '.git/info/exclude': 'mine.txt' });
  expect(read()).toEqual(['.env', '.env.test', 'a.js', 'keep.log', 'tracked.log']);
  expect(read('solution')).toEqual(['a.js']);
  expect(existsSync(path.join(root, 'ran'))).toBe(false);
});

test('an import leaves secrets out, and a later one backs up all that it deletes', async () => {
  const lab = await imported({
    '.env.local': 'KEY',
    'Done/here/.env.local': 'KEY',
    '.gitignore': 'notes.txt',
    'notes.txt': 'KEY',
  });
  expect(lab.notes.join('\n')).toMatch(
    /Done\/here\/\n.*\.env\.local\n.*notes\.txt\n.*of the solution.*\.env\.local/,
  );
  expect([...readAssignment(lab.workspace).leftOut]).toEqual([]);
  expect(await lab.handedOut()).not.toMatch(/KEY|Done|471/);
  await expect(lab.run(lab.dir)).rejects.toThrow('the same folder');

  const added = [
    'graders/sums/starter/.npmrc',
    'graders/sums/starter/.env.local',
    'solutions/sums/.vscode/a.json',
  ];
  write(lab.workspace, Object.fromEntries(added.map((name) => [name, 'KEY'])));
  expect(await lab.handedOut()).not.toContain('KEY');
  const link = path.join(scratch(), 'link');
  symlinkSync(path.join(lab.dir, 'Done'), link, 'junction');
  const backup = /kept in (.*)/.exec((await lab.run(path.join(link, 'here'))).notes.join('\n'))[1];
  for (const name of added) expect(readFileSync(path.join(lab.workspace, backup, name), 'utf8')).toBe('KEY');
  expect(await lab.handedOut()).not.toContain('Done');

  // A file stands where the import needs a folder.
  const before = readAssignment(path.join(lab.workspace, 'graders')).files;
  write(lab.workspace, { 'exercises/sums/lib': 'Mine' });
  write(lab.dir, { 'lib/more.js': '', 'src/sum.js': 'export const sum = () => 1;' });
  await expect(lab.run()).rejects.toThrow(/lib/);
  expect(readAssignment(path.join(lab.workspace, 'graders')).files).toEqual(before);
});

test('importing again never makes a held test public', async () => {
  const lab = await imported({
    'src/sum.test.js': OPEN + HELD + rows('doubles'),
    'src/rows.json': '[[6001, 12002]]',
  });
  const again = async (files) => {
    write(lab.dir, files);
    await lab.run();
    expect(await lab.handedOut()).not.toMatch(/471|815|600|rows\.json|more\.test/);
    return lab.kata().checks.flatMap(({ title, edge }) => (edge ? [] : title));
  };
  const open = `${OPEN}test('is new', () => expect(sum(2, 2)).toBe(4));\n`;
  expect(await again({ 'src/sum.test.js': open + HELD + rows('doubles') })).toEqual(['adds', 'is new']);
  const split = `import { sum } from './sum';
    describe('more', () => { it('big', () => expect(sum(4711, 2)).toBe(4713)); });
    test.skip('bigger', () => expect(sum(8150, 1)).toBe(8151));`;
  const reworded = open.replace("'adds'", "'adds up'");
  const moved = { 'src/more.test.js': split, 'src/rows.json': '[[6002, 12004]]' };
  expect(await again({ ...moved, 'src/sum.test.js': reworded + rows('twice') })).toEqual([
    'adds up',
    'is new',
  ]);
  await proveBasicGrader(lab.kata(), engine);
  const failing = `${reworded}test('wrong', () => expect(sum(4711, 2)).toBe(0));\n${rows('twice')}`;
  rmSync(path.join(lab.dir, 'src/more.test.js'));
  expect(await again({ 'src/sum.test.js': failing })).toEqual(['adds up', 'is new']);
  write(lab.dir, { 'src/sum.test.js': reworded, 'src/old.txt': failing });
  await expect(lab.run()).rejects.toThrow(/src\/old\.txt holds .* nothing was imported/);
});

test('a second copy of a held test or of the solution stops the handing out', async () => {
  const lab = await imported();
  const starter = lab.kata().paths.starter;
  const copies = {
    'src/sum.test.js.bak': HELD,
    'old/min.js': 'it("takes big numbers",f)',
    'notes.md': 'The answer is 4712.',
    'old.zip': zipSync({ 'a.js': Buffer.from(HELD) }),
    'solution/src/sum.js': SOLVED,
    'src/sum.js.map': JSON.stringify([`${SOLVED}\n`]),
  };
  for (const [name, text] of Object.entries(copies)) {
    write(starter, { [name]: text });
    await expect(lab.handedOut()).rejects.toThrow(`graders/sums/starter/${name} holds`);
    rmSync(path.join(starter, name));
  }
  write(starter, { 'notes.md': 'The answer is 4712, and not 18151.' });
  write(lab.workspace, { 'exercises/sums/README.md': 'One more than 4711 is 4712.' });
  expect(await lab.handedOut()).toContain('notes.md');
});
