import { appendFileSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { workHash } from '../../../src/grading/intake/work-hash.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { packHandIn } from '../../../src/interview/pack-hand-in.ts';
import { recordAll } from '../../../src/interview/record/record-all.ts';
import { openRecorder } from '../../../src/interview/record/recorder.ts';
import { findPack } from '../../../src/interview/review/find-pack.ts';
import { readTerms } from '../../../src/interview/review/read-terms.ts';
import { review } from '../../../src/interview/review/review.ts';
import { scratch, write } from '../../scratch.ts';
import { catalog, sitting, SOLVED, STALE, START, toggle } from '../sitting.ts';

const real = await createEngine({ jobs: 1, limits: { ...DEFAULT_LIMITS, checkSeconds: 60 } });
afterAll(() => real.close());

/** The same few versions come up in every test, so each is graded once. */
const results = new Map();
const engine = {
  limits: real.limits,
  grade(job) {
    if (!results.has(workHash(job.work))) results.set(workHash(job.work), real.grade(job));
    return results.get(workHash(job.work));
  },
};

async function reviewed(source, given = {}, minute = 600) {
  const pack = await findPack(source, DEFAULT_LIMITS);
  const options = { engine, candidate: 'Made Up', seed: 7, now: START + minute * 60_000 };
  const { tasks, cautions, timeline } = await review(pack, await readTerms(pack, catalog, given), options);
  const state = (result) => {
    if (result?.untouched) return 'starter';
    return result?.checks.find(({ status }) => status === 'failed')?.id ?? result?.status;
  };
  const [{ atDeadline, atHandIn: result }] = tasks;
  return { deadline: state(atDeadline), handIn: state(result), result, cautions, timeline };
}

/** Stale at the deadline though the record claims a pass, and solved five minutes late. */
function lateSitting() {
  const pack = sitting();
  pack.start();
  pack.save(10, STALE, 6);
  pack.save(35, SOLVED);
  return pack;
}

const zipOf = async (pack) => (await packHandIn(pack.dir, [toggle])).zip;

test('the deadline is regraded from its files, alike from a hand-in, a folder and a wrapped zip', async () => {
  const pack = lateSitting();
  pack.at(36);
  const zip = await zipOf(pack);
  write(pack.dir, { 'hand-in.zip': zip });
  const inbox = scratch({ 'sam.zip': zip, 'mail.zip': zipSync({ 'Sam é/hand-in.zip': zip }) });
  for (const source of [pack.dir, path.join(inbox, 'sam.zip'), path.join(inbox, 'mail.zip')]) {
    expect(await reviewed(source)).toMatchObject({
      deadline: 'new-text',
      handIn: 'passed',
      cautions: [],
      timeline: { handedIn: 36 * 60_000 },
    });
  }
  await expect(reviewed(inbox)).rejects.toThrow(/more than one hand-in/);
});

test('work handed in on time counts at the deadline, graded by the loop or not', async () => {
  const pack = sitting();
  pack.start();
  pack.at(20);
  pack.edit(SOLVED);
  expect(await reviewed(pack.dir, {}, 21)).toMatchObject({ deadline: 'passed', cautions: [] });
  expect(await reviewed(pack.dir)).toMatchObject({
    deadline: undefined,
    cautions: [expect.stringContaining('how it stood then is unknown')],
  });
  await zipOf(pack);
  expect(await reviewed(pack.dir)).toMatchObject({ deadline: 'passed', cautions: [] });
});

test.each([
  ['in time', 25, undefined, 'passed', /dates are in time, so that work counts/],
  ['at a time that may be late', 35, undefined, undefined, /is unknown. What was recorded in time scores \d/],
  ['with a date from before the last save', 5, undefined, undefined, /is unknown/],
  ['after the files were seen past the deadline', 35, 30, 'new-text', undefined],
])('work edited while nothing ran, %s', async (_, edited, seen, deadline, caution) => {
  const pack = sitting();
  pack.start();
  pack.save(10, STALE);
  if (seen) {
    pack.at(seen);
    openRecorder(pack.dir).mark('seen');
  }
  pack.at(edited);
  pack.edit(SOLVED);
  pack.at(50);
  write(pack.dir, { 'exercises/toggle/NOTES.md': 'Written late.' });
  await zipOf(pack);
  expect(await reviewed(pack.dir)).toMatchObject({
    deadline,
    handIn: 'passed',
    cautions: caution ? [expect.stringMatching(caution)] : [],
  });
});

test('a deadline that falls in the middle of an edit gives the mark of the save before it', async () => {
  const pack = sitting();
  pack.start();
  pack.save(10, STALE);
  pack.save(29, 'export default function App( {', 0);
  pack.save(31, SOLVED);
  expect(await reviewed(pack.dir)).toMatchObject({
    deadline: 'new-text',
    cautions: [expect.stringMatching(/^toggle scored nothing when time ran out.*the save at 10 min/)],
  });
});

test('so it does where no save was graded, unless the broken work was handed in on time', async () => {
  const pack = sitting();
  pack.start();
  for (const [minute, code] of [
    [10, SOLVED],
    [28, 'export default function App('],
    [29, 'export default function App( {'],
  ] as const) {
    pack.at(minute);
    pack.edit(code);
    await recordAll(pack.dir, [toggle], true);
  }
  expect(await reviewed(pack.dir)).toMatchObject({ deadline: 'passed', handIn: 'invalid' });
  await zipOf(pack);
  expect(await reviewed(pack.dir)).toMatchObject({ deadline: 'invalid' });
});

test('a hand-in before the start is noted, and is no sign of a changed clock', async () => {
  const pack = sitting();
  await zipOf(pack);
  pack.at(5);
  pack.start();
  pack.save(15, SOLVED);
  await zipOf(pack);
  expect(await reviewed(pack.dir)).toMatchObject({
    cautions: ['Work was handed in once before the clock was started.'],
    timeline: { handedIn: 10 * 60_000 },
  });
});

test("the interviewer's minutes win over the record's", async () => {
  expect(await reviewed(lateSitting().dir, { minutes: 5 })).toMatchObject({
    deadline: 'starter',
    cautions: [expect.stringContaining('says that it was allowed 30 minutes')],
  });
});

const KEYED = `${SOLVED}if (import.meta.env.VITE_PIN.length !== 4) throw new Error('No PIN');`;

test('a .env value that the work needs is missed in the zip, with a note, and counts in the folder', async () => {
  const pack = sitting();
  pack.start();
  pack.at(10);
  pack.edit(KEYED);
  write(pack.dir, { 'exercises/toggle/.env': 'VITE_PIN=9173' });
  const { zip, warnings } = await packHandIn(pack.dir, [toggle]);
  expect(warnings).toEqual([expect.stringContaining('a stand-in for VITE_PIN')]);
  const fromZip = await reviewed(path.join(scratch({ 'a.zip': zip }), 'a.zip'));
  expect(fromZip.handIn).not.toBe('passed');
  expect(fromZip.cautions).toEqual([expect.stringMatching(/stand-in for VITE_PIN.*marks are too low/)]);
  expect(await reviewed(pack.dir)).toMatchObject({ deadline: 'passed', handIn: 'passed', cautions: [] });
});

test("a folder's .env value that the page shows is in no result, however short", async () => {
  const pack = sitting();
  pack.edit('export default () => <button>pin {import.meta.env.VITE_PIN}</button>;');
  write(pack.dir, { 'exercises/toggle/.env': 'VITE_PIN=9173' });
  const { result } = await reviewed(pack.dir);
  expect(JSON.stringify(result)).toContain('pin $VITE_PIN');
  expect(JSON.stringify(result)).not.toContain('9173');
});

const store = (pack) => path.join(pack.dir, 'record', 'files');
const rewrite = (pack, from, to) =>
  writeFileSync(pack.timeline, readFileSync(pack.timeline, 'utf8').replace(from, to));

test.each([
  ['no record', (pack) => rmSync(pack.timeline), undefined, /There is no record/],
  [
    'an oversized record',
    (pack) => truncateSync(pack.timeline, 65 * 1024 * 1024),
    undefined,
    /too large \(65.0 MB\)/,
  ],
  [
    'junk lines',
    (pack) => appendFileSync(pack.timeline, 'null\n[]\n\0\xff\n'),
    'new-text',
    /3 lines of the record/,
  ],
  ['no recorded files', (pack) => rmSync(store(pack), { recursive: true }), undefined, /App.tsx is missing/],
  [
    'recorded files swapped for the answer',
    (pack) => readdirSync(store(pack)).forEach((name) => writeFileSync(path.join(store(pack), name), SOLVED)),
    undefined,
    /App.tsx was changed after it was saved/,
  ],
  [
    'a path that leaves the kata',
    (pack) => rewrite(pack, '"App.tsx"', '"../App.tsx"'),
    'starter',
    /1 line of the record/,
  ],
  ['a clock set back', (pack) => (pack.save(36, STALE), pack.save(20, SOLVED)), 'new-text', /run backwards/],
  ['a second start', (pack) => pack.start(), 'new-text', /more than one start/],
  ['a head start', (pack) => rewrite(pack, 'T10:10', 'T10:00'), 'new-text', /before the clock started/],
  ['times to come', (pack) => rewrite(pack, /2025/g, '2125'), 'new-text', /in the future/],
])('%s is noted, and leaves the hand-in its marks', async (_, damage, deadline, caution) => {
  const pack = lateSitting();
  damage(pack);
  expect(await reviewed(pack.dir)).toMatchObject({
    deadline,
    handIn: 'passed',
    cautions: [expect.stringMatching(caution)],
  });
});

test('what is no hand-in is refused with the next step', async () => {
  const dir = scratch({ 'bad.zip': 'not a zip', 'work.rar': '', 'loose/toggle/App.tsx': SOLVED });
  await expect(reviewed(path.join(dir, 'bad.zip'))).rejects.toThrow(/bad.zip is damaged/);
  await expect(reviewed(path.join(dir, 'work.rar'))).rejects.toThrow(/neither a folder nor a .zip/);
  await expect(reviewed(path.join(dir, 'loose'))).rejects.toThrow(/give them with --katas/);
  expect(await reviewed(path.join(dir, 'loose'), { katas: 'toggle' })).toMatchObject({ handIn: 'passed' });
  write(dir, { 'loose/kata-workspace.json': '{"version":1,"katas":["theirs"]}' });
  await expect(reviewed(path.join(dir, 'loose'))).rejects.toThrow(/"theirs", which is not here/);
});

test('work that cannot be graded is still handed in, with a warning', async () => {
  const pack = lateSitting();
  write(pack.dir, { 'exercises/toggle/App.jsx': STALE });
  const { zip, warnings } = await packHandIn(pack.dir, [toggle]);
  expect(warnings).toEqual([expect.stringContaining('more than one entry')]);
  expect(await reviewed(path.join(scratch({ 'a.zip': zip }), 'a.zip'))).toMatchObject({
    deadline: 'new-text',
    handIn: 'invalid',
  });
});
