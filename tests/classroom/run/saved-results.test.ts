import { rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { openClass } from '../../../src/classroom/hand-ins/open-class.ts';
import { openResultCache } from '../../../src/classroom/result-cache.ts';
import { gradeClass } from '../../../src/classroom/run/grade-class.ts';
import { Basis } from '../../../src/grading/bundle/basis.ts';
import { buildProgram } from '../../../src/grading/bundle/build-program.ts';
import { buildTests } from '../../../src/grading/bundle/test-files/build-tests.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { workHash } from '../../../src/grading/intake/work-hash.ts';
import { kataResult } from '../../../src/grading/results/kata-result.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { BUILDER, workOf } from '../../grading/bundle/work-of.ts';
import { probeApp, probeKata } from '../../grading/engine/probe-kata.ts';
import { counter, toggle } from '../../grading/intake/hand-ins.ts';
import { OWN_VITEST } from '../../../src/grading/test-runner/own-vitest.ts';
import { scratch, write } from '../../scratch.ts';

const manifest = (name, version = '1.0.0') => JSON.stringify({ name, version });
const owning = (...names) =>
  JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) });
const installed = (name, code = '', dir = `node_modules/${name}`) => ({
  [`${dir}/package.json`]: manifest(name),
  [`${dir}/index.js`]: code,
});
const WORKSPACE = {
  'package.json': owning('part'),
  ...installed('part', "require('peer'); require('./own'); try { require('optional'); } catch {}"),
  'node_modules/part/own.js': '',
  'node_modules/part/_colors.scss': '$ink: red;',
  ...installed('peer', "require('deep');"),
  ...installed('deep'),
};

/** Stand-in engines that build for real, as a kata and a lab do, and run nothing. */
const asKata = (job, builder) => buildProgram(job.work, builder);
const asLab = ({ work }, builder) => {
  const tests = workOf({ 'a.test.js': "import 'part'; import 'later';" });
  return buildTests({ settings: OWN_VITEST, tests, work, testFiles: ['a.test.js'] }, builder);
};

/** A workspace with a class of one. Each call of `run` is a new class run into the same folder. */
function classIn(files, build = asKata) {
  const workspace = scratch({ ...WORKSPACE, 'class/ada/toggle/App.tsx': "import 'part';", ...files });
  const works = [];
  const grade = async (job) => {
    works.push(job.work);
    const built = await build(job, { ...BUILDER, workspace, basis: job.basis });
    return kataResult(job.kata, [], 'status' in built ? built : undefined);
  };
  const engine = { jobs: 1, layers: [], limits: DEFAULT_LIMITS, grade, builder: { workspace } };
  async function run() {
    const source = {
      path: path.join(workspace, 'class'),
      catalog: [toggle, counter],
      limits: DEFAULT_LIMITS,
      own: [],
    };
    const { members, katas } = await openClass(source, { katas: 'core' });
    const before = works.length;
    const cache = openResultCache(path.join(workspace, 'out'));
    const judging = { mode: 'off' };
    const [ada] = await gradeClass(members, {
      engine,
      judging,
      katas,
      graders: {},
      seed: 1,
      cache,
      onResult() {},
    });
    return { isGraded: works.length > before, katas: ada.katas, status: ada.katas[0].status };
  }
  return { workspace, works, run };
}

const CHANGES = [
  ['a peer is upgraded', { 'node_modules/peer/package.json': manifest('peer', '1.0.1') }],
  ["a dependency's dependency is edited", { 'node_modules/deep/index.js': '// mended' }],
  ['the package is edited at the same version', { 'node_modules/part/own.js': '// mended' }],
  ['a new file takes over an import', { 'node_modules/part/own.tsx': '' }],
  ['a nearer copy of a dependency appears', installed('deep', '', 'node_modules/peer/node_modules/deep')],
  ['an optional package appears', installed('optional')],
];

test.each(CHANGES)('work is graded again once %s', async (_, change) => {
  const { workspace, run } = classIn();
  await run();
  expect((await run()).isGraded).toBe(false);
  write(workspace, change);
  expect((await run()).isGraded).toBe(true);
  expect((await run()).isGraded).toBe(false);
});

test.each([
  CHANGES[0],
  [
    'a package that was missing is installed',
    { 'package.json': owning('part', 'later'), ...installed('later') },
  ],
])("what only a lab's tests import counts too: %s", async (_, change) => {
  const { workspace, run } = classIn({ 'class/ada/toggle/App.tsx': '// plain' }, asLab);
  await run();
  // The second grading takes the packages' bundle from memory.
  rmSync(path.join(workspace, 'out'), { recursive: true });
  await run();
  expect((await run()).isGraded).toBe(false);
  write(workspace, change);
  expect((await run()).isGraded).toBe(true);
});

test("a package's style sheet counts", async () => {
  const { workspace, run } = classIn({
    'class/ada/toggle/App.tsx': "import './a.scss';",
    'class/ada/toggle/a.scss': "@use 'part/colors'; p { color: colors.$ink }",
  });
  expect((await run()).status).toBe('failed');
  expect((await run()).isGraded).toBe(false);
  write(workspace, { 'node_modules/part/_colors.scss': '$ink: blue;' });
  expect((await run()).isGraded).toBe(true);
});

test('a linked package counts by its files, and by where its link leads', async () => {
  const [one, two] = ['one', 'two'].map((name) => `${name}/node_modules/deep`);
  const { workspace, run } = classIn({
    ...installed('deep', '', one),
    ...installed('deep', '// other', two),
  });
  const linkTo = (dir) => {
    rmSync(path.join(workspace, 'node_modules/deep'), { recursive: true });
    symlinkSync(path.join(workspace, dir), path.join(workspace, 'node_modules/deep'), 'junction');
  };
  linkTo(one);
  await run();
  expect((await run()).isGraded).toBe(false);
  write(workspace, installed('deep', '// mended', one));
  expect((await run()).isGraded).toBe(true);
  linkTo(two);
  expect((await run()).isGraded).toBe(true);
});

test('a build that a package broke passes once the package is mended', async () => {
  const { workspace, run } = classIn({ 'node_modules/deep/index.js': 'const' });
  expect((await run()).status).toBe('invalid');
  write(workspace, installed('deep'));
  expect((await run()).status).toBe('failed');
});

test("a slip of the work's own, and an unrelated install, cost no second grading", async () => {
  for (const source of ['const', "import 'part';"]) {
    const { workspace, run } = classIn({ 'class/ada/toggle/App.tsx': source });
    await run();
    write(workspace, { 'package.json': owning('part', 'other'), ...installed('other') });
    expect((await run()).isGraded).toBe(false);
  }
});

test('a verdict that rests on the wall clock is not saved', async () => {
  const { run } = classIn({}, async ({ basis }) => {
    basis.isRepeatable = false;
    return { status: 'aborted', message: 'It hung.' };
  });
  await run();
  expect((await run()).isGraded).toBe(true);
});

test('work that has files carries their hash, and a reused result has the same bytes', async () => {
  const { works, run } = classIn();
  const { katas } = await run();
  expect(katas.map((kata) => kata.workHash)).toEqual([workHash(works[0]).slice(0, 16), undefined]);
  expect(JSON.stringify((await run()).katas)).toBe(JSON.stringify(katas));
});

const probe = probeKata();
afterAll(() => rmSync(probe.paths.root, { recursive: true }));

test("the engine tells every job what was bundled, React's own dependencies included", async () => {
  const engine = await createEngine({ jobs: 1, workspace: scratch(WORKSPACE) });
  const work = workOf(probeApp({ top: "import 'part';" }));
  const bases = [new Basis(), new Basis()];
  await Promise.all(bases.map((basis, seed) => engine.grade({ kata: probe, work, seed, basis })));
  await engine.close();
  for (const { inputs } of bases) {
    expect([...inputs]).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^file:.*deep/),
        expect.stringMatching(/^file:.*scheduler/),
      ]),
    );
  }
});
