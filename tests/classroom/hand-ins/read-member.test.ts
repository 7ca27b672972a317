import path from 'node:path';
import { expect, test } from 'vitest';
import { readMember } from '../../../src/classroom/hand-ins/read-member.ts';
import { workedOn } from '../../../src/classroom/hand-ins/worked-on.ts';
import { diskItem } from '../../../src/grading/intake/disk-item.ts';
import { kataResult } from '../../../src/grading/results/kata-result.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { counter, SOLUTION, STARTER, toggle, zipOf } from '../../grading/intake/hand-ins.ts';
import { scratch } from '../../scratch.ts';

const BOTH = [toggle, counter];
const DONE = { 'counter-with-step/App.tsx': SOLUTION };
const deep = (levels) => ({ [`${'d/'.repeat(levels)}toggle/App.tsx`]: SOLUTION });
const many = (pattern, count, content = '') =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [pattern.replace('#', at), content]));
const member = (files) => ({
  id: 'ada',
  item: diskItem(path.join(scratch({ 'ada.zip': zipOf(files) }), 'ada.zip')),
});

async function toggleOf(files, katas = BOTH) {
  const works = new Map();
  for await (const [kata, work] of readMember(member(files), katas, DEFAULT_LIMITS)) works.set(kata, work);
  return works.get(toggle);
}

test.each([
  ['empty-hand-in', {}],
  ['no-code', { 'essay.pdf': '' }],
  ['no-code', { 'exercises/': '', 'solutions/toggle/App.tsx': SOLUTION }],
  ['no-code', { ...DONE, 'toggle/notes.md': '' }],
  ['unfiled-work', { 'App.tsx': SOLUTION }],
  ['stray-work', { ...DONE, 'Mine.tsx': SOLUTION }],
  ['misnamed-folder', { ...DONE, 'togle/App.tsx': SOLUTION }],
  ['unreadable', { ...DONE, 'more.rar': '' }],
  ['no-entry', { 'toggle/a.tsx': '' }],
  ['search-stopped', deep(45)],
  ['search-stopped', { ...DONE, ...deep(45) }],
  ['search-stopped', { 'toggle/App.tsx': STARTER, ...deep(45) }],
  ['search-stopped', { ...DONE, ...many('data/#/a', 20_001) }],
  ['search-stopped', { ...DONE, ...many('#.zip', 65, zipOf({})) }],
])('%s is a blank, and needs no flag to be understood (%#)', async (reason, files) => {
  const result = kataResult(toggle, [], (await toggleOf(files)).refusal);
  expect(result).toMatchObject({ reason, unread: true });
  expect(result.message).not.toContain('--');
});

test('a kata that was surely left out is no blank, even beside installed packages', async () => {
  const { refusal } = await toggleOf({ ...DONE, 'venv/lib/site-packages/admin/toggle/app.js': '' });
  expect([refusal.reason, refusal.unread]).toEqual(['no-folder', undefined]);
});

test('work is found deep down, and past a folder that is too large to search', async () => {
  expect((await toggleOf(deep(39))).entry).toBe('App.tsx');
  expect((await toggleOf({ ...many('a/#/a', 20_001), ...deep(3) })).notes).toEqual([
    'The search for work stopped at a, since it goes only through 20,000 folders.',
  ]);
});

test('a lone file is told only what was graded, and a lone starter is no doubt', async () => {
  expect((await toggleOf({ 'App.tsx': SOLUTION }, [toggle])).notes).toEqual([
    'Graded the files in the hand-in.',
  ]);
  expect((await toggleOf({ 'App.tsx': STARTER }, [toggle])).untouched).toBe(true);
});

test("what hides every kata puts none on the class's bill, and a kata's own fault does", async () => {
  const ids = async (files) => (await workedOn([member(files)], BOTH, DEFAULT_LIMITS)).map(({ id }) => id);
  expect(await ids({ 'work.zip': 'damaged' })).toEqual([]);
  expect(await ids(deep(45))).toEqual([]);
  expect(await ids({ 'toggle/a.tsx': '', 'counter-with-step/a.tsx': '' })).toEqual(BOTH.map(({ id }) => id));
});
