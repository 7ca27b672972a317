import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scaffoldKata } from '../../../src/authoring/new/scaffold-kata.ts';
import { write } from '../../scratch.ts';
import { CLI, temporaryWorkspace } from '../../student/progress/temporary-workspace.ts';

test('kata new makes a proven kata in an empty folder, and verify notices when it is spoiled', () => {
  const { workspace: cwd } = temporaryWorkspace([]);
  const kata = (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' });
  expect(kata('new', 'word-counter').status).toBe(0);
  const proof = kata('verify', '--mutants', '--json', '--jobs', '1');
  expect(JSON.parse(proof.stdout)).toMatchObject({
    proven: true,
    katas: [{ id: 'word-counter', rightSamples: 4, mutants: { listed: 2 }, faults: [] }],
  });
  expect(proof.status).toBe(0);

  rmSync(path.join(cwd, 'solutions', 'word-counter', 'App.tsx'));
  const verified = kata('verify', 'custom');
  expect(verified.stdout).not.toContain('model-labelled');
  expect(verified).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/The reference must pass[^]*no App\.tsx/),
  });
});

test('a blank kata is a draft that no work passes, and verify refuses a second starter', () => {
  const { workspace: cwd } = temporaryWorkspace([]);
  const kata = (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' });
  expect(kata('new', 'mine', '--blank').status).toBe(0);
  expect(kata('verify', '--jobs', '1')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/mine is a draft[^]*has no rules[^]*no checks[^]*0 of 1 grader proven/),
  });

  write(cwd, { 'exercises/mine/App.tsx': 'export default () => <p>Mine</p>;' });
  const [graded] = JSON.parse(kata('grade', 'mine', '--json', '--jobs', '1').stdout).submissions[0].katas;
  expect(graded).toMatchObject({ status: 'error', message: expect.stringContaining('no checks yet') });
  const [verified] = JSON.parse(kata('verify', '--json', '--jobs', '1').stdout).katas;
  expect(verified).toMatchObject({ proven: false, draft: false });
  expect(verified.faults[0]).toContain('differs from the starter in App.tsx');
});

test.each([
  ['../up', 'custom', 'cannot be a name'],
  ['fine', 'My Track', 'cannot be a name'],
  ['toggle', 'custom', 'is taken'],
  ['core', 'custom', 'is taken'],
  ['fine', 'toggle', 'cannot be a track'],
  ['begun', 'custom', 'solutions/begun exists'],
])('%s on the track %s is refused, and nothing is written', (id, track, why) => {
  const { workspace } = temporaryWorkspace([]);
  mkdirSync(path.join(workspace, 'solutions', 'begun'), { recursive: true });
  expect(() => scaffoldKata(workspace, id, track)).toThrow(why);
  expect(readdirSync(workspace)).toEqual(['solutions']);
});
