import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { verdictOf, verifyKata } from '../../../src/authoring/verify/verify-kata.ts';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { REFERENCE, STARTER, temporaryWorkspace } from '../../student/progress/temporary-workspace.ts';

let engine;
beforeAll(async () => {
  engine = await createEngine({ jobs: 1, limits: { ...DEFAULT_LIMITS, checkSeconds: 60 } });
});
afterAll(() => engine.close());

const edit = (find, replace) => [{ find, replace }];
const TWO_BUTTONS = {
  name: 'two',
  fails: 'one-button',
  edits: edit('{shown &&', '<button>x</button>{shown &&'),
};
const ONE_WAY = { name: 'one-way', fails: 'flips', edits: edit('setShown(!shown)', 'setShown(true)') };

/** Toggle's first two checks, over samples that a test may spoil. */
function smallKata(wrong = [TWO_BUTTONS, ONE_WAY]) {
  const { workspace } = temporaryWorkspace();
  const toggle = loadCatalog(PACKAGE_ROOT).find(({ id }) => id === 'toggle');
  const [solution, starter] = ['solution', 'starter'].map((name) => path.join(workspace, name));
  const write = (file, text) => writeFileSync(path.join(workspace, file), text);
  for (const dir of ['starter', 'solution', ...[1, 2, 3, 4].map((n) => `solution/samples/right/r${n}`)]) {
    cpSync(toggle.paths.starter, path.join(workspace, dir), { recursive: true });
    write(`${dir}/App.tsx`, dir === 'starter' ? STARTER : `${REFERENCE}export const from = '${dir}';\n`);
  }
  write('solution/samples/wrong.yaml', stringify(wrong));
  write('README.md', '## Rules\n\n1. One button.\n2. It flips.\n');
  const kata = {
    ...toggle,
    checks: toggle.checks.slice(0, 2),
    paths: { ...toggle.paths, solution, starter, brief: path.join(workspace, 'README.md') },
  };
  const verify = (options = {}, grader = engine) => verifyKata(kata, grader, { seeds: [1], ...options });
  const faults = async (...args) => (await verify(...args)).faults.map(({ message }) => message);
  return { workspace, kata, write, verify, faults };
}

const saying = (...parts) => parts.map((part) => expect.stringContaining(part));

test('a sound kata is proven, with its figures', async () => {
  expect(await smallKata().verify()).toEqual({
    id: 'toggle',
    checks: 2,
    rightSamples: 4,
    wrongSamples: 2,
    faults: [],
    lowScores: [{ name: 'two', score: 0, maxScore: 3, failed: ['one-button'] }],
  });
});

test('a failing reference is the only verdict reported', async () => {
  const { write, faults } = smallKata();
  write('solution/App.tsx', `${REFERENCE}\nthrow new Error('no');`);
  expect(await faults()).toEqual(saying('The reference must pass'));
});

test('reports every verdict that is not as labelled', async () => {
  const { write, faults } = smallKata([
    TWO_BUTTONS,
    { ...ONE_WAY, name: 'harmless', edits: edit("'Hide'", "'Close'") },
    { ...TWO_BUTTONS, name: 'skipped', fails: 'flips' },
    { ...ONE_WAY, name: 'unbuildable', edits: edit('return (', 'return ((') },
  ]);
  write('solution/samples/right/r1/App.tsx', STARTER);
  write('starter/App.tsx', 'export default () => <button>x</button>;');
  expect(await faults()).toEqual(
    saying(
      'The starter earns points for doing nothing, from "one-button"',
      'Right sample "r1" must pass',
      '"harmless" escapes',
      '"skipped" must fail "flips", but never gets that far',
      '"unbuildable" must fail "flips", but never gets that far',
    ),
  );
});

test('a kata that only lacks things is a draft, until something in it is wrong', async () => {
  const { workspace, kata, write, verify } = smallKata([TWO_BUTTONS]);
  rmSync(path.join(workspace, 'solution/samples/right/r4'), { recursive: true });
  write(
    'solution/samples/right/r3/App.tsx',
    `// Mine\n${readFileSync(path.join(workspace, 'solution/samples/right/r2/App.tsx'), 'utf8')}`,
  );
  write('README.md', '## Rules\n\n1. One button.\n2. It flips.\n3. A third rule. It is long.\n');
  kata.checks[0].hints = [];
  const draft = await verify();
  expect(draft.faults.map(({ message }) => message)).toEqual(
    saying(
      '"flips" is failed by no sample',
      'Rule 2 (It flips) has no wrong sample',
      'Rule 3 (A third rule) has no check',
      '"one-button" has no hints',
      'needs 4 right samples, and this has 2. "r2" and "r3" count as one',
    ),
  );
  expect([verdictOf(draft), draft.rightSamples]).toEqual(['draft', 2]);

  write('starter/App.tsx', REFERENCE);
  const spoiled = await verify();
  expect([verdictOf(spoiled), spoiled.faults[0].message]).toEqual(saying('faulty', 'The starter passes'));
});

test('reports wrong samples that cannot be made', async () => {
  const { faults } = smallKata([
    { ...ONE_WAY, edits: edit('nowhere', '') },
    { ...ONE_WAY, edits: edit('shown', '') },
    { ...ONE_WAY, edits: [{ file: 'Ap.tsx', find: 'a', replace: '' }] },
    { ...ONE_WAY, fails: 'flip' },
    { ...ONE_WAY, base: 'r9' },
  ]);
  expect(await faults()).toEqual(
    saying(
      '0 times',
      'exactly once',
      'Did you mean "App.tsx"?',
      'Did you mean "flips"?',
      'no right sample "r9"',
    ),
  );
});

test('a verdict must hold on every seed', async () => {
  const { faults } = smallKata();
  const flaky = {
    limits: engine.limits,
    grade: async (job) => ({ ...(await engine.grade(job)), ...(job.seed === 2 && { status: 'failed' }) }),
  };
  expect(await faults({ seeds: [1, 2] }, flaky)).toEqual(saying('depends on the seed: see --seed 2.'));
});

test('surviving mutants need a reason, and a reason needs a survivor', async () => {
  const { write, verify } = smallKata();
  const first = await verify({ mutants: true });
  const [{ paste }] = first.faults;
  expect(paste).toContain('useState(«false»); → true');
  expect(paste).not.toContain('«!shown»');
  expect(first.mutants.killed).toBeGreaterThan(0);

  const stale = '- { reason: Gone, mutants: [old] }';
  write('solution/mutants.yaml', paste.replace("reason: ''", 'reason: Left free') + stale);
  const { faults, mutants } = await verify({ mutants: true });
  expect(faults).toEqual([{ message: expect.stringMatching(/no longer survive.*\nold$/) }]);
  expect(mutants.killed + mutants.listed).toBe(mutants.total);
});

test.each([
  ['', [], 'The brief is missing'],
  ['## Rules\n\n- One.\n- Two.\n', [], 'as a numbered list'],
  ['## Rules\n\n1. One.\n', [], '"flips" names rule 2, but the brief ends at rule 1'],
  ['## Rules\n\n1. One.\n\n### More\n\n1. Two.\n', [], 'rule 2 has the number 1'],
  ['## Rules\n\n1. One.\n2. Two.\n3. Three.\n', ['One', 'Two'], 'numbers 3 rules'],
])('the brief %j, with the rules %j in kata.json, is refused', async (brief, rules, why) => {
  const { kata, write, faults } = smallKata();
  write('README.md', brief);
  kata.rules = rules;
  expect(await faults()).toEqual(saying(why));
});

test('refuses an "under" that names no check, in a move that is never made too', async () => {
  const { workspace, kata, faults } = smallKata();
  const grader = path.join(workspace, 'graders', 'toggle');
  cpSync(kata.paths.grader, grader, { recursive: true });
  kata.paths = { ...kata.paths, root: workspace, grader };
  writeFileSync(
    path.join(grader, 'grader.test.tsx'),
    `import { check, follow, under } from 'react-katas/kit';
    const start = ({ open }) => open();
    const expect = (page) => under('one-buton', () => page.only('button'));
    check('one-button', follow({ start, expect, moves: { idle: { under: 'gone', run() {} } } }));
    check('flips', follow({ start, expect, moves: { idle: { under: 'flips', run() {} } } }));`,
  );
  expect((await faults()).filter((message) => message.includes('"under"'))).toEqual(
    saying('names "gone", which is not a check', 'Did you mean "one-button"?'),
  );
});
