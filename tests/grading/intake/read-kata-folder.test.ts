import { execFileSync } from 'node:child_process';
import { chmodSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readKataFolder } from '../../../src/grading/intake/read-kata-folder.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { scratch } from '../../scratch.ts';
import { SOLUTION, toggle } from './hand-ins.ts';

const read = (dir, limits = {}) => readKataFolder(dir, toggle, { ...DEFAULT_LIMITS, ...limits });

test("a reference solution is read without the grader's samples, but a student's samples count", async () => {
  expect([...(await read(toggle.paths.solution)).files.keys()]).toEqual(['App.tsx']);
  const own = await read(scratch({ 'App.tsx': SOLUTION, 'samples/data.json': '[]' }));
  expect(own.files.has('samples/data.json')).toBe(true);
});

test('no folder is missing', async () => {
  expect((await read(path.join(scratch(), 'toggle'))).refusal.status).toBe('missing');
});

test('limits are exact, leave node_modules out, and name their flags', async () => {
  const dir = scratch({
    'App.tsx': `import './a.png';${SOLUTION}`,
    'a.png': Buffer.alloc(20_000),
    'node_modules/a.js': '',
  });
  expect((await read(dir, { files: 2 })).entry).toBe('App.tsx');
  expect((await read(dir, { files: 1 })).refusal).toEqual({
    status: 'aborted',
    reason: 'over-limit',
    message: expect.stringContaining('--max-files'),
  });
  expect((await read(dir, { sizeMb: 0.01 })).refusal).toEqual({
    status: 'aborted',
    reason: 'over-limit',
    message: expect.stringContaining('--max-size'),
  });
});

describe.skipIf(process.platform === 'win32')('what is not a plain file', () => {
  test('links and pipes are left out with a note', async () => {
    const dir = scratch({ 'App.tsx': SOLUTION });
    symlinkSync(toggle.paths.solution, path.join(dir, 'answers'));
    execFileSync('mkfifo', [path.join(dir, 'pipe.ts')]);
    const work = await read(dir);
    expect([...work.files.keys()]).toEqual(['App.tsx']);
    expect(work.notes).toEqual([
      expect.stringMatching(/^answers .*link/),
      expect.stringMatching(/^pipe\.ts .*pipe/),
    ]);
  });

  test('an entry that is a link is invalid', async () => {
    const dir = scratch();
    symlinkSync(path.join(toggle.paths.solution, 'App.tsx'), path.join(dir, 'App.tsx'));
    expect((await read(dir)).refusal).toEqual({
      status: 'invalid',
      reason: 'unreadable',
      message: expect.stringContaining('symbolic link'),
    });
  });

  test('an unreadable entry is invalid, with no machine path', async () => {
    const dir = scratch({ 'App.tsx': SOLUTION });
    chmodSync(dir, 0o755);
    chmodSync(path.join(dir, 'App.tsx'), 0);
    // Root may read anything, so it reads as nobody.
    const user = process.geteuid();
    process.seteuid(user === 0 ? 65534 : user);
    const work = await read(dir).finally(() => process.seteuid(user));
    expect(work.refusal.message).toMatch(/^App\.tsx could not be read \(permission denied\)/);
  });
});
