import { symlinkSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSubmission } from '../../../src/grading/intake/read-submission.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { scratch, write } from '../../scratch.ts';
import { counter, entryText, SOLUTION, STARTER, toggle, zipOf } from './hand-ins.ts';

const OTHER = 'export default () => null;';
const read = async (at, { katas = [toggle, counter], ...limits } = {}) =>
  (await readSubmission(at, katas, { ...DEFAULT_LIMITS, ...limits })).get('toggle');
const saved = (zip) => path.join(scratch({ 'work.zip': zip }), 'work.zip');
const CENTRAL_HEADER = Buffer.from('504b0102', 'hex');

describe.each([
  ['a folder', scratch],
  ['a zip', (files) => saved(zipOf(files))],
])('%s', (_, make) => {
  test.each([
    { 'toggle/App.tsx': SOLUTION },
    { 'Zoë Ö/katas-main/Exercises/01 Toggle/app.tsx': SOLUTION, '__MACOSX/toggle/App.tsx': OTHER },
    { 'toggle/toggle/App.tsx': SOLUTION },
    { 'exercises/App.tsx': OTHER, 'exercises/toggle/App.tsx': SOLUTION },
    { 'toggle/exercises/toggle/App.tsx': SOLUTION },
    { 'solutions/toggle/App.tsx': SOLUTION },
    { 'exercises/toggle/App.tsx': SOLUTION, 'toggle/App.tsx': OTHER, 'node_modules/toggle/App.tsx': OTHER },
    { 'a/toggle/App.tsx': STARTER, 'b/toggle/App.tsx': SOLUTION, 'c/toggle/App.tsx': SOLUTION },
    { 'toggle.zip': zipOf({ 'App.tsx': SOLUTION }), 'broken.zip': 'no' },
    { 'toggle/work.zip': zipOf({ 'toggle/App.tsx': SOLUTION }) },
  ])('finds the work in layout %#', async (files) => {
    expect(entryText(await read(make(files)))).toBe(SOLUTION);
  });

  test.each([
    {
      'exercises/README.md': '',
      'solutions/toggle/App.tsx': SOLUTION,
      'examples/ada/toggle/App.tsx': SOLUTION,
    },
    { 'copy/graders/toggle/starter/App.tsx': STARTER, 'copy/solutions/toggle/App.tsx': SOLUTION },
    { 'counter-with-step/App.tsx': OTHER, 'counter-with-step/Toggle/App.tsx': SOLUTION },
  ])("never takes answers or another kata's files for the work (%#)", async (files) => {
    expect((await read(make(files))).refusal.status).toBe('missing');
    expect((await read(make(files), { katas: [toggle] })).refusal.status).toBe('missing');
  });

  test('two versions are invalid, and a misspelt folder is pointed out', async () => {
    const two = await read(make({ 'v1/toggle/App.tsx': OTHER, 'v2/toggle/App.tsx': SOLUTION }));
    expect(two.refusal).toEqual({
      status: 'invalid',
      reason: 'several-versions',
      message: expect.stringContaining('v1/toggle and v2/toggle'),
    });
    expect((await read(make({ 'togle/App.tsx': SOLUTION }))).refusal.message).toContain('If togle is meant');
  });

  test.each([
    { 'App.tsx': SOLUTION },
    { 'ada/Toggle.jsx': SOLUTION },
    { 'my-app/src/App.tsx': SOLUTION, 'my-app/vite.config.ts': '', 'my-app/src/main.tsx': '' },
  ])('lone code counts only when one kata is graded (%#)', async (files) => {
    expect(entryText(await read(make(files), { katas: [toggle] }))).toBe(SOLUTION);
    expect((await read(make(files))).refusal.status).toBe('missing');
  });
});

describe('a zip', () => {
  test('may have backslashes, and UTF-8 names that it does not declare', async () => {
    const zip = zipOf({ 'ada\\toggle\\cafe\u0301.css': '', 'ada\\toggle\\App.tsx': SOLUTION });
    zip.writeUInt16LE(0, zip.indexOf(CENTRAL_HEADER) + 8);
    expect([...(await read(saved(zip))).files.keys()]).toEqual(['App.tsx', 'caf\u00e9.css']);
  });

  test('loses, with a note, the entries that point out of their folder', async () => {
    const work = await read(
      saved(zipOf({ 'toggle/App.tsx': SOLUTION, 'toggle/../toggle/App.tsx': OTHER, '../x.ts': '' })),
    );
    expect(entryText(work)).toBe(SOLUTION);
    expect([...work.files.keys()]).toEqual(['App.tsx']);
    expect(work.notes.join()).toMatch(/\.\.\/toggle\/App\.tsx was left out.*\.\.\/x\.ts was left out/);
  });

  test('is refused over its cap', async () => {
    const zip = saved(zipOf({ 'toggle/App.tsx': SOLUTION, 'zeros.bin': Buffer.alloc(2 << 20) }));
    expect((await read(zip, { zipMb: 1 })).refusal).toEqual({
      status: 'aborted',
      reason: 'over-limit',
      message: expect.stringContaining('--max-zip'),
    });
  });

  test.each([
    ['password', (zip, at) => zip.writeUInt16LE(1, at + 8)],
    ['method', (zip, at) => zip.writeUInt16LE(14, at + 10)],
    ['checksum', (zip, at) => zip.writeUInt32LE(1, at + 16)],
    ['too many bytes', (zip, at) => zip.writeUInt32LE(5, at + 24)],
    ['symbolic link', (zip, at) => zip.writeUInt16LE(0o120777, at + 40)],
    ['damaged', (zip, at) => zip.fill(0, at)],
  ])('names the cause: %s', async (cause, spoil) => {
    const zip = zipOf({ 'toggle/App.tsx': SOLUTION });
    spoil(zip, zip.indexOf(CENTRAL_HEADER));
    expect((await read(saved(zip))).refusal).toEqual({
      status: 'invalid',
      reason: 'unreadable',
      message: expect.stringContaining(cause),
    });
  });

  test('with any byte changed is read right or refused', async () => {
    const zip = zipOf({ 'toggle/App.tsx': SOLUTION }, { mtime: '2026-01-01' });
    const dir = scratch();
    await fc.assert(
      fc.asyncProperty(fc.nat(zip.length - 1), fc.nat(255), async (at, byte) => {
        write(dir, { 'work.zip': zip.with(at, byte) });
        const work = await read(path.join(dir, 'work.zip'));
        expect(work.refusal ? SOLUTION : entryText(work)).toBe(SOLUTION);
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

test.skipIf(process.platform === 'win32')("a kata's folder that is a link is not followed", async () => {
  const dir = scratch();
  symlinkSync(toggle.paths.solution, path.join(dir, 'toggle'));
  expect((await read(dir)).refusal).toEqual({
    status: 'invalid',
    reason: 'unreadable',
    message: expect.stringContaining('symbolic link'),
  });
});

test('a path that is no folder or zip is a wrong call', async () => {
  const dir = scratch({ 'work.rar': '' });
  await expect(read(path.join(dir, 'nowhere'))).rejects.toThrow('There is no folder or zip');
  await expect(read(path.join(dir, 'work.rar'))).rejects.toThrow('neither a folder nor a .zip');
});
