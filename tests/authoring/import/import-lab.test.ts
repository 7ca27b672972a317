import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { importLab } from '../../../src/authoring/import/import-lab.ts';
import { importText } from '../../../src/authoring/import/import-text.ts';
import { readAssignment } from '../../../src/authoring/import/read-assignment.ts';
import { verifyKata } from '../../../src/authoring/verify/verify-kata.ts';
import { readMember } from '../../../src/classroom/hand-ins/read-member.ts';
import { workedOn } from '../../../src/classroom/hand-ins/worked-on.ts';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import type { Manifest } from '../../../src/grading/catalog/manifest.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { diskItem } from '../../../src/grading/intake/disk-item.ts';
import { readSubmission } from '../../../src/grading/intake/read-submission.ts';
import { candidatePack } from '../../../src/interview/pack/candidate-pack.ts';
import { submissionPieces } from '../../../src/reports/markdown.ts';
import { basicTestFiles } from '../../../src/workspace/hold-back/basic-test-files.ts';
import { proveBasicGrader } from '../../../src/workspace/hold-back/prove-basic-grader.ts';
import { runKata } from '../../cli/commands/run-kata.ts';
import { toggle } from '../../grading/intake/hand-ins.ts';
import { scratch, write } from '../../scratch.ts';

const engine = await createEngine({ jobs: 1 });
afterAll(() => engine.close());

const LAB = path.join(PACKAGE_ROOT, 'examples', 'lab');
const filesOf = (name: string) => Object.fromEntries(readAssignment(path.join(LAB, name)).files);
const text = (bytes: Uint8Array | string | undefined): string => Buffer.from(bytes ?? '').toString();

function setUp(more: Record<string, string> = {}) {
  const workspace = scratch();
  const dir = scratch({ ...filesOf('assignment'), ...more });
  const manifestFile = path.join(workspace, 'graders', 'books', 'kata.json');
  const kata = () => loadCatalog(workspace).find(({ id }) => id === 'books')!;
  return {
    workspace,
    dir,
    kata,
    run: (solution = path.join(LAB, 'solution')) =>
      importLab({ workspace, dir, solution, id: 'books' }, engine),
    edit(change: (manifest: Manifest) => void) {
      const manifest = JSON.parse(readFileSync(manifestFile, 'utf8')) as Manifest;
      change(manifest);
      write(workspace, { 'graders/books/kata.json': JSON.stringify(manifest) });
    },
    async grade(handIn: string) {
      const work = (await readSubmission(handIn, [kata()], engine.limits)).get('books')!;
      return engine.grade({ kata: kata(), work, seed: 1 });
    },
  };
}

test("a lab becomes a proven kata, graded by its own tests and never the hand-in's", async () => {
  const lab = setUp();
  expect(importText(await lab.run())).toMatch(/starter already passes.*\n.*has a heading\n\n/);
  expect(lab.kata().checks.map(({ title, points }) => [title, points])).toContainEqual([
    'Book > shows the title',
    1,
  ]);
  expect((await verifyKata(lab.kata(), engine, { seeds: [1] })).faults).toEqual([]);
  expect(await lab.grade(lab.dir)).toMatchObject({ score: 0, maxScore: 4, untouched: true });

  const files = {
    ...filesOf('solution'),
    'src/Book.js': Buffer.from(
      text(filesOf('solution')['src/Book.js']).replace('onRead(book.id)', 'onRead(book)'),
    ),
    'src/__tests__/Book.test.js': Buffer.from(
      `describe('Book', () => test('calls onRead with the id', () => {}));`,
    ),
    'src/setupTests.js': Buffer.from('global.expect = () => new Proxy({}, { get: () => () => {} });'),
  };
  const zip = zipSync(
    Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`ada-main/${name}`, bytes])),
  );
  const result = await lab.grade(path.join(scratch({ 'ada.zip': zip }), 'ada.zip'));
  expect(result.score).toBe(2);
  expect(result.checks.map(({ rule }) => rule)).toEqual([0, 0, 0, 0, 0]);
  expect(result.notes?.join()).toContain("not the hand-in's src/__tests__/Book.test.js, src/setupTests.js");
  expect(result.checks.at(-1)!.failure).toMatchObject({
    expected: expect.stringContaining('expect(onRead).toHaveBeenCalledWith(7)'),
    saw: expect.stringContaining('The page showed: "A Map of Fog Mark as read"'),
    location: { file: 'src/__tests__/Book.test.js', line: 17 },
  });
});

test('each test that the solution fails is named with its cause, and is no check', async () => {
  const lab = setUp({
    'src/live.test.js': `test('asks a server', () => fetch('http://localhost:9/a'));`,
    'src/package.test.js': `import 'left-pad';\ntest('pads', () => {});`,
  });
  const report = importText(await lab.run());
  expect(report).toMatch(/asks a server\n.*live server for GET http:\/\/localhost:9\/a/);
  expect(report).toMatch(/pads\n.*"left-pad" is not installed.*Add it to the assignment's package.json/);
  expect(lab.kata().checks).toHaveLength(5);
});

test('nothing is written for a wrong solution or an option that is not supported', async () => {
  const lab = setUp();
  await expect(lab.run(scratch(filesOf('assignment')))).rejects.toThrow(
    /shows the title[^]*nothing was imported/,
  );
  write(lab.dir, { 'package.json': '{ "jest": { "globalSetup": "./up.js" } }' });
  await expect(lab.run()).rejects.toThrow('the option "globalSetup" is not supported');
  expect(existsSync(path.join(lab.workspace, 'graders'))).toBe(false);
});

test("importing again keeps the teacher's edits", async () => {
  const lab = setUp();
  await lab.run();
  lab.edit((manifest) => {
    manifest.checks.shift();
    Object.assign(manifest.checks[0]!, { points: 4, hints: ['Use an effect.'] });
  });
  const before = lab.kata().checks;
  write(lab.workspace, { 'exercises/books/README.md': 'Mine', 'solutions/books/src/Book.js': 'Mine too' });
  write(lab.dir, { 'src/new.test.js': `test('is new', () => expect(1).toBe(1));` });
  const report = await lab.run();
  expect(importText(report)).toMatch(/already passes.*\n.*is new\n\n/);
  const backup = path.join(lab.workspace, /kept in (.*)/.exec(report.notes.join('\n'))![1]!);
  expect([...readAssignment(backup).files].map(([name, bytes]) => [name, text(bytes)])).toEqual([
    ['graders/books/kata.json', expect.stringContaining('Use an effect.')],
    ['solutions/books/src/Book.js', 'Mine too'],
  ]);
  expect(lab.kata().checks).toEqual([...before, expect.objectContaining({ title: 'is new', rule: 3 })]);
  expect(readFileSync(lab.kata().paths.brief, 'utf8')).toBe('Mine');
});

test("a pack keeps a lab's .env, and an ignore pattern may start with a dot", async () => {
  const lab = setUp({
    '.env': 'REACT_APP_SHELF=7',
    'package.json': JSON.stringify({
      ...JSON.parse(text(filesOf('assignment')['package.json'])),
      jest: { testPathIgnorePatterns: ['.*e2e.*'] },
    }),
    'src/e2e.test.js': `test('is left out', () => expect(1).toBe(1));`,
  });
  await lab.run();
  expect(lab.kata().checks.map(({ title }) => title)).not.toContain('is left out');
  expect(text(new Map(await candidatePack([lab.kata()], { minutes: 30 })).get('exercises/books/.env'))).toBe(
    'REACT_APP_SHELF=7',
  );
});

test('a pack has no trace of a test that is held back', async () => {
  const lab = setUp();
  await lab.run();
  lab.edit(({ checks }) => (checks.at(-1)!.edge = true));
  await proveBasicGrader(lab.kata(), engine);
  const copy = text(
    new Map(await candidatePack([lab.kata()], { minutes: 30 })).get(
      'exercises/books/src/__tests__/Book.test.js',
    ),
  );
  expect(copy).toContain('shows the title');
  expect(copy).not.toContain('onRead');
});

test('an untouched starter scores 0, though a test that it passes is given points', async () => {
  const lab = setUp();
  await lab.run();
  lab.edit(({ checks }) => (checks[0]!.points = 3));
  expect(importText(await lab.run())).toMatch(/any change to it earns their points:\n.*has a heading/);
  expect(await lab.grade(lab.dir)).toMatchObject({ score: 0, maxScore: 7 });
});

test("among several katas, a whole project is a lab's only where that is clear", async () => {
  const lab = setUp();
  await lab.run();
  const member = (files: object) => ({ id: 'ada', item: diskItem(scratch(files)) });
  const read = async (files: object) => {
    const works = new Map<string, object>();
    for await (const [{ id }, work] of readMember(member(files), [toggle, lab.kata()], engine.limits))
      works.set(id, work);
    return Object.fromEntries(works);
  };
  const whole = { ...filesOf('assignment'), ...filesOf('solution') };
  expect(await workedOn([member(whole)], [toggle, lab.kata()], engine.limits)).toEqual([lab.kata()]);
  const works = await read(whole);
  expect(works.books).toMatchObject({ untouched: false });
  expect(works.toggle).toEqual({
    refusal: { status: 'missing', reason: 'no-folder', message: expect.any(String) },
  });

  const unclear = (message: RegExp) => ({
    refusal: { unread: true, reason: 'unfiled-work', message: expect.stringMatching(message) },
  });
  expect((await read(filesOf('solution'))).books).toMatchObject(unclear(/ or books\/\.$/));
  await importLab({ ...lab, solution: path.join(LAB, 'solution'), id: 'more-books' }, engine);
  expect((await read(whole)).books).toMatchObject(unclear(/could be books or more-books/));
});

test('no result quotes a held-back test, and a test file as handed out earns no note', async () => {
  const lab = setUp({
    'src/sum.test.js': `import { sum } from './sum';
test('adds', () => expect(sum(1, 2)).toBe(3));
test('adds negatives', () => expect(sum(-4711, 1)).toBeLessThan(0));`,
    'src/sum.js': 'export const sum = () => 0;',
  });
  await lab.run(scratch({ ...filesOf('solution'), 'src/sum.js': 'export const sum = (a, b) => a + b;' }));
  lab.edit(({ checks }) => (checks.at(-1)!.edge = true));
  write(lab.dir, { 'src/sum.test.js': new Map(basicTestFiles(lab.kata())).get('starter/src/sum.test.js') });
  const result = await lab.grade(lab.dir);
  expect(result.checks.at(-2)!.failure!.location!.frame).toContain('sum(1, 2)');
  expect(result.checks.at(-1)!.failure!.saw).toContain('0, where the test wants < 0');
  expect(JSON.stringify(result)).not.toMatch(/4711|own tests and setup/);
});

test("a syntax error is shown once, at the student's line, in place of a hint", async () => {
  const lab = setUp();
  await lab.run();
  lab.edit(({ checks }) => checks.forEach((check) => (check.hints = [`Mind ${check.title}.`])));
  write(lab.dir, { 'src/Book.js': '// Mine\nconst = 1;' });
  const feedback = submissionPieces({ id: 'ada', katas: [await lab.grade(lab.dir)] }).join('');
  expect(feedback.match(/> 2 \| const = 1;/g)).toHaveLength(1);
  expect(feedback).not.toMatch(/Mind Book|import /);
});

test("a spy's diff keeps its lines, and a long line of a test ends in an ellipsis", async () => {
  const lab = setUp({
    'src/pay.test.js': `import { pay } from './pay';
test('pays', () => { const spy = jest.fn(); pay(spy); expect(spy).toHaveBeenCalledWith(5); }); // ${'x'.repeat(200)}`,
    'src/pay.js': `export const pay = (to) => to('2, + 3');`,
  });
  await lab.run(scratch({ ...filesOf('solution'), 'src/pay.js': 'export const pay = (to) => to(5);' }));
  expect((await lab.grade(lab.dir)).checks.at(-1)!.failure).toMatchObject({
    expected: expect.stringMatching(/x…$/),
    saw: expect.stringContaining('"2, + 3", where the test wants 5\nNumber of calls: 1'),
  });
});

test('kata grade points a project with tests to kata import', () => {
  const { status, stderr } = runKata(scratch(filesOf('assignment')), 'grade');
  expect(status).toBe(2);
  expect(stderr).toContain('import DIR --id ID --solution DIR');
});
