import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { importLab } from '../../../src/authoring/import/import-lab.ts';
import { importText } from '../../../src/authoring/import/import-text.ts';
import { verifyKata } from '../../../src/authoring/verify/verify-kata.ts';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { readSubmission } from '../../../src/grading/intake/read-submission.ts';
import { scratch } from '../../scratch.ts';

const engine = await createEngine({ jobs: 1 });
afterAll(() => engine.close());

const SHOUT = 'export const shout = (text) => text.toUpperCase();';
const USES = `import { shout } from './shout';\n`;

function labOf(given, solved) {
  const starter = {
    'package.json': '{ "scripts": { "test": "jest" } }',
    'shout.js': 'export const shout = () => {};',
    ...given,
  };
  const [workspace, dir, solution] = [
    scratch(),
    scratch(starter),
    scratch({ ...starter, 'shout.js': SHOUT, ...solved }),
  ];
  const kata = () => loadCatalog(workspace).find(({ id }) => id === 'shout')!;
  return {
    kata,
    run: async (more) =>
      importText(await importLab({ workspace, dir, solution, id: 'shout', ...more }, engine)),
    async grade(files) {
      const work = (await readSubmission(scratch({ ...starter, ...files }), [kata()], engine.limits)).get(
        'shout',
      )!;
      return engine.grade({ kata: kata(), work, seed: 1 });
    },
  };
}

test('skipped tests are named, and once turned on they stay on', async () => {
  const lab = labOf({
    'shout.test.js': `${USES}test('one', () => expect(shout('a')).toBe('A'));\nxtest('two', () => expect(shout('b')).toBe('B'));`,
  });
  expect(await lab.run()).toMatch(/--run-skipped:\n.*shout.test.js: two\n[^]*1 check,/);
  expect(await lab.run({ runSkipped: true })).toContain('2 checks,');
  expect(await lab.run()).toContain('2 checks,');
  expect(await lab.grade({ 'shout.js': `export const shout = () => 'A';` })).toMatchObject({
    score: 1,
    maxScore: 2,
  });
});

const TO_FILL = `test('is loud', () => {});\ntest.todo('is short');`;
const FILLED = `${USES}test('is loud', () => expect(shout('a')).toBe('A'));\ntest('is short', () => expect(shout('')).toBe(''));`;

test('a test that students write is run from their copy, and earns a point only if it tests the work', async () => {
  const lab = labOf({ 'yours.test.js': TO_FILL }, { 'yours.test.js': FILLED });
  expect(await lab.run()).toMatch(/Students write these.*\n.*is short\n.*is loud\n/);
  expect((await verifyKata(lab.kata(), engine, { seeds: [1] })).faults).toEqual([]);
  const scoreOf = async (tests) => (await lab.grade({ 'shout.js': SHOUT, 'yours.test.js': tests })).score;
  expect(await scoreOf(TO_FILL)).toBe(0);
  expect(await scoreOf(`test('is loud', () => expect(1).toBe(1));`)).toBe(0);
  expect(await scoreOf(`${USES}beforeEach(() => shout(''));\n${TO_FILL}`)).toBe(0);
  expect(await scoreOf(FILLED.replace("'A'", "'B'"))).toBe(1);
  expect(await scoreOf(FILLED.replace('is loud', 'my own title'))).toBe(2);
});

test("where the solution leaves them empty too, they give no points, and a student's failure is shown", async () => {
  const lab = labOf({ 'shout.test.js': FILLED, 'yours.test.js': TO_FILL });
  await lab.run();
  expect(await lab.grade({})).toMatchObject({ score: 0, maxScore: 2 });
  const result = await lab.grade({ 'shout.js': SHOUT, 'yours.test.js': FILLED.replace("'A'", "'B'") });
  expect(result.score).toBe(2);
  expect(result.checks.at(-1)!.message).toMatch(/your test "is loud" to pass.*yours.test.js, line 2/s);
});

test('a test with no body is a check where its hooks fail on the starter', async () => {
  const lab = labOf({
    'shout.test.js': `${USES}beforeEach(() => expect(shout('a')).toBe('A'));\ntest('works', () => {});`,
  });
  await lab.run();
  expect(lab.kata().lab!.written).toBeUndefined();
  expect(await lab.grade({ 'shout.js': SHOUT })).toMatchObject({ score: 1, maxScore: 1 });
});

test("the teacher's bugs are caught by the tests that a student writes", async () => {
  const lab = labOf({ 'shout.js': SHOUT, 'yours.test.js': '// Yours.' }, { 'yours.test.js': FILLED });
  const bugs = (find) =>
    path.join(
      scratch({
        'bugs.yaml': `- { title: It whispers, file: shout.js, find: ${find}, replace: toLowerCase }`,
      }),
      'bugs.yaml',
    );
  await expect(lab.run({ bugs: bugs('toUper') })).rejects.toThrow('in shout.js 0 times');
  await lab.run({ bugs: bugs('toUpperCase') });
  await lab.run();
  const statuses = async (tests) =>
    (await lab.grade({ 'yours.test.js': tests })).checks.map(({ status }) => status);
  expect(await statuses(FILLED)).toEqual(['passed', 'passed']);
  expect(await statuses(FILLED.replace(/.*is loud.*/, ''))).toEqual(['passed', 'failed']);
  expect(await statuses(`${USES}test('a', () => expect(shout('a')).toBe('b'));`)).toEqual([
    'failed',
    'skipped',
  ]);
});

test('json-server starts afresh for each test file', async () => {
  const source = `import 'whatwg-fetch'; ${USES}test('adds', async () => {
    const reply = await fetch('http://localhost:4000/birds', { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' });
    expect([shout('a'), (await reply.json()).id]).toEqual(['A', 2]); });`;
  const lab = labOf({
    'package.json': JSON.stringify({
      scripts: { test: 'jest', server: 'json-server db.json -p 4000' },
      dependencies: { 'json-server': '0.17' },
    }),
    'db.json': '{ "birds": [{ "id": 1 }] }',
    'a.test.js': source,
    'b.test.js': source,
  });
  await lab.run();
  expect(lab.kata().checks.map(({ title }) => title)).toEqual(['a: adds', 'b: adds']);
});

test('work that needs more than our runner has is not graded, and a name that only it gives is not fetched', async () => {
  const lab = labOf({ 'shout.test.js': FILLED });
  await lab.run();
  expect(await lab.grade({ 'shout.js': `${SHOUT} require('zlib').gzipSync('');` })).toMatchObject({
    status: 'error',
    message: expect.stringContaining("Node's zlib.gzipSync is not supported"),
  });
  expect(await lab.grade({ 'shout.js': `import 'left-pad'; ${SHOUT}` })).toMatchObject({
    status: 'invalid',
    unlistedPackages: ['left-pad'],
  });
});
