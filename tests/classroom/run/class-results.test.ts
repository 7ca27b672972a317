import { readdirSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openClass } from '../../../src/classroom/hand-ins/open-class.ts';
import { markClass } from '../../../src/classroom/scoring/mark-class.ts';
import { CACHE_FOLDER, openResultCache } from '../../../src/classroom/result-cache.ts';
import { classResults } from '../../../src/classroom/run/class-results.ts';
import { mergeShards } from '../../../src/classroom/run/merge-shards.ts';
import { shardOf } from '../../../src/classroom/run/shard.ts';
import { kataResult } from '../../../src/grading/results/kata-result.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { counter, entryText, toggle } from '../../grading/intake/hand-ins.ts';
import { scratch, write } from '../../scratch.ts';

const classOf = (size) =>
  scratch({
    ...Object.fromEntries(Array.from({ length: size }, (_, n) => [`s${n}/toggle/App.tsx`, `// ${n}`])),
    'damaged.zip': 'no',
    'empty/notes.txt': '',
    'stray.pdf': '',
  });

/** Grades with a stand-in engine, whose result is the work's own text and which counts its jobs. */
async function run(
  dir,
  {
    out = scratch(),
    shard,
    limits = DEFAULT_LIMITS,
    status = 'aborted',
    missing = {},
    unlisted = {},
    ...rest
  } = {},
) {
  const seen = { graded: [], open: 0, mostOpen: 0 };
  const grade = async ({ kata, work }) => {
    seen.graded.push(entryText(work));
    seen.mostOpen = Math.max(seen.mostOpen, ++seen.open);
    await new Promise((resolve) => setTimeout(resolve, seen.graded.length % 3));
    seen.open--;
    const missingPackages = missing[entryText(work)];
    return kataResult(kata, [], {
      status,
      message: entryText(work),
      ...(missingPackages && { missingPackages, unlistedPackages: unlisted[entryText(work)] }),
    });
  };
  const whole = await openClass(
    { path: dir, catalog: [toggle, counter], limits, own: [] },
    { katas: 'core' },
  );
  const advise = async (_job, result) => ({ ...result, advice: ['Mind the hook.'] });
  const engine = { jobs: 2, layers: ['bubblewrap'], limits, grade, advise, builder: { workspace: dir } };
  const settings = {
    engine,
    judging: { mode: 'off' },
    katas: whole.katas,
    graders: { toggle: 'a' },
    seed: 1,
    cache: openResultCache(out),
    onResult() {},
    ...rest,
  };
  const members = shard ? shardOf(whole.members, shard) : whole.members;
  const results = await classResults(whole, members, settings, shard);
  const { notices } = (await markClass(results, { specs: [] }, { out, gradedAt: new Date() })).results;
  return { ...seen, dir: out, results, notices };
}

test('everyone gets their own result, with only a few jobs in memory at once', async () => {
  const { results, mostOpen, notices } = await run(classOf(30));
  const students = results.submissions.filter(({ id }) => id.startsWith('s'));
  expect(students).toHaveLength(30);
  for (const { id, katas } of students) {
    expect(katas).toMatchObject([{ message: `// ${id.slice(1)}` }, { status: 'missing' }]);
  }
  expect(mostOpen).toBe(4);
  expect(notices.join('\n')).toMatch(/damaged\.zip is damaged.*\nempty handed in nothing.*\nstray\.pdf/);
});

test('a rerun grades only changed work, and a result that a kill cut short', async () => {
  const dir = classOf(4);
  const { dir: out, results } = await run(dir);
  expect(await run(dir, { out })).toMatchObject({ graded: [], results });
  truncateSync(path.join(out, CACHE_FOLDER, readdirSync(path.join(out, CACHE_FOLDER))[0]), 20);
  expect((await run(dir, { out })).graded).toHaveLength(1);
  write(dir, { 's2/toggle/App.tsx': '// new' });
  expect((await run(dir, { out })).graded).toEqual(['// new']);
});

test('advice is added on request, regrades nothing, and does not linger', async () => {
  const dir = classOf(1);
  const { dir: out, results } = await run(dir);
  const advised = await run(dir, { out, advice: true });
  expect(advised.graded).toEqual([]);
  expect(advised.results.submissions.at(-1).katas[0]).toEqual({
    ...results.submissions.at(-1).katas[0],
    advice: ['Mind the hook.'],
  });
  expect((await run(dir, { out })).results).toEqual(results);
});

test.each([
  { seed: 2 },
  { graders: { toggle: 'b' } },
  { limits: { ...DEFAULT_LIMITS, checkSeconds: 20 } },
  { fresh: true },
  { judging: { mode: 'auto', product: 'Chrome/150.0.1' } },
])('nothing is reused after %o', async (change) => {
  const dir = classOf(3);
  const { dir: out } = await run(dir);
  expect((await run(dir, { out, ...change })).graded).toHaveLength(3);
});

test("a fault of the grader's is tried again", async () => {
  const dir = classOf(3);
  const { dir: out } = await run(dir, { status: 'error' });
  expect((await run(dir, { out })).graded).toHaveLength(3);
});

test.each([1, 3, 12])('%i even shards merge into the same results as one run', async (total) => {
  const dir = classOf(8);
  const shards = await Promise.all(
    Array.from({ length: total }, (_, at) => run(dir, { shard: { index: total - at, total } })),
  );
  const sizes = shards.map(({ results }) => results.submissions.length);
  expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
  expect(JSON.stringify(mergeShards(shards))).toBe(JSON.stringify((await run(dir)).results));
});

test('a merge refuses missing, repeated and mismatched shards', async () => {
  const dir = classOf(3);
  const shard = { index: 2, total: 2 };
  const first = await run(dir, { shard: { index: 1, total: 2 } });
  const second = await run(dir, { shard });
  expect(() => mergeShards([first])).toThrow('2/2 is missing');
  expect(() => mergeShards([first, second, second])).toThrow('2/2 is repeated');
  for (const [other, difference] of [
    [await run(dir, { shard, seed: 2 }), 'the seed'],
    [await run(dir, { shard: { index: 2, total: 3 } }), 'the number of shards'],
    [await run(dir, { shard, limits: { ...DEFAULT_LIMITS, files: 9 } }), 'limits'],
    [await run(dir, { shard, graders: { toggle: 'b' } }), 'the graders'],
    [await run(classOf(4), { shard }), 'the students'],
  ]) {
    expect(() => mergeShards([first, other])).toThrow(difference);
  }
});

test('a merge refuses shards between which some work changed', async () => {
  const dir = classOf(3);
  const first = await run(dir, { shard: { index: 1, total: 2 } });
  write(dir, { 's0/toggle/App.tsx': '// new' });
  const second = await run(dir, { shard: { index: 2, total: 2 } });
  expect(() => mergeShards([first, second])).toThrow('their work');
});

test('missing packages are listed with who needs them, and only those students are regraded', async () => {
  const dir = classOf(3);
  const missing = { '// 0': ['dayjs@1'], '// 2': ['dayjs@1', 'he@1'] };
  const { dir: out, notices } = await run(dir, { missing });
  expect(notices[0]).toMatch(/dayjs@1 \(s0, s2\); he@1 \(s2\).*npm install.* dayjs@1 he@1$/s);
  const again = await run(dir, { out });
  expect(new Set(again.graded)).toEqual(new Set(['// 0', '// 2']));
  expect(again.notices.join()).not.toContain('npm install');
});

test('a package that no package.json lists is named with who imports it, and is in no command', async () => {
  const unlisted = { '// 0': ['lodahs'] };
  const both = await run(classOf(2), { missing: { '// 0': [], '// 1': ['he@1'] }, unlisted });
  expect(both.notices[0]).toMatch(/graded: he@1 \(s1\)\..*--ignore-scripts he@1$/);
  expect(both.notices[1]).toContain('lodahs (s0)');
  const { notices } = await run(classOf(2), { missing: { '// 0': [] }, unlisted });
  expect(notices.join()).not.toContain('npm');
});

test('a class is sorted in any letter case', async () => {
  const { results } = await run(scratch({ 'Bo/toggle/App.tsx': '// 1', 'al/toggle/App.tsx': '// 2' }));
  expect(results.submissions.map(({ id }) => id)).toEqual(['al', 'Bo']);
});

const chrome = (version) => ({ mode: 'auto', product: `Chrome/${version}` });

test("a browser's upgrade regrades, and its small update does not", async () => {
  const dir = classOf(2);
  const { dir: out, results } = await run(dir, { judging: chrome('150.0.1') });
  expect(results.browser).toBe('auto');
  expect((await run(dir, { out, judging: chrome('150.0.2') })).graded).toEqual([]);
  expect((await run(dir, { out, judging: chrome('151.0.1') })).graded).toHaveLength(2);
});

test('shards merge only if they were judged in one way, whatever the versions', async () => {
  const dir = classOf(3);
  const shard = (index, judging) => run(dir, { shard: { index, total: 2 }, judging });
  const [first, off] = [await shard(1, chrome('150.0')), await shard(2, { mode: 'off' })];
  expect(mergeShards([first, await shard(2, chrome('151.0'))]).browser).toBe('auto');
  expect(() => mergeShards([first, off])).toThrow(
    `"${first.dir}" with --browser auto; "${off.dir}" with --browser off`,
  );
  const older = await shard(1, { mode: 'off' });
  delete older.results.browser;
  expect(mergeShards([older, off]).submissions).toHaveLength(5);
});

test('that there was no browser is said once and first, though each shard had its own cause', async () => {
  const dir = classOf(3);
  const shard = (index) =>
    run(dir, { shard: { index, total: 2 }, judging: { mode: 'off', problem: `Cause ${index}.` } });
  const merged = mergeShards([await shard(1), await shard(2)]);
  const { results } = await markClass(merged, { specs: [] }, { out: scratch(), gradedAt: new Date() });
  expect(results.browser).toBe('off');
  expect(results.notices[0]).toMatch(/emulator alone.*Cause 1\.$/);
  expect(results.notices.slice(1).join()).not.toContain('emulator');
});

test.each([
  ['auto', true],
  ['always', false],
])('with --browser %s, whether a lack of bubblewrap is noted is %s', async (browser, isNoted) => {
  const graded = { ...(await run(classOf(1))).results, containment: [], browser };
  const { results } = await markClass(graded, { specs: [] }, { out: scratch(), gradedAt: new Date() });
  expect(results.notices.join().includes('without bubblewrap')).toBe(isNoted);
});
