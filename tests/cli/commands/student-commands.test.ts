import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scaffoldKata } from '../../../src/authoring/new/scaffold-kata.ts';
import { trust } from '../../../src/grading/catalog/trust.ts';
import {
  CLI,
  ONE_WAY,
  REFERENCE,
  STARTER,
  temporaryWorkspace,
} from '../../student/progress/temporary-workspace.ts';
import { runInTerminal } from '../../student/watch/pseudo-terminal.ts';

function kata(cwd, ...args) {
  const env = { ...process.env, npm_lifecycle_event: 'kata', NO_COLOR: '1' };
  return spawnSync(process.execPath, [CLI, ...args], { cwd, env, encoding: 'utf8' });
}

const ending = (status, stream, text) => ({ status, [stream]: expect.stringMatching(text) });

test('without a terminal, kata prints progress and the checklist', () => {
  expect(kata(temporaryWorkspace().workspace)).toMatchObject(
    ending(0, 'stdout', /0 of 1 solved[^]*✗ There is exactly one button[^]*npx kata hint toggle/),
  );
});

test('a mistyped command gets a suggestion', () => {
  expect(kata(temporaryWorkspace().workspace, 'gradee', '--json')).toMatchObject(
    ending(2, 'stderr', /mean "grade"/),
  );
});

test('list follows the files, and a pass opens the solution', () => {
  const { workspace, app, save } = temporaryWorkspace();
  save(`${REFERENCE}// mine\n`);
  expect(JSON.parse(kata(workspace, 'list', '--json').stdout).slice(0, 2)).toMatchObject([
    { id: 'toggle', title: 'Toggle', track: 'core', status: 'passed' },
    { status: 'not-started' },
  ]);
  expect(kata(workspace, 'solution')).toMatchObject(
    ending(0, 'stdout', /aria-expanded[^]*walkthrough[^]*^-\/\/ mine/m),
  );
  expect(kata(workspace, 'reset').status).toBe(0);
  expect(readFileSync(app, 'utf8')).toBe(STARTER);
});

test('each hint goes a step further on the check that fails', () => {
  const { workspace, save } = temporaryWorkspace();
  save(ONE_WAY);
  const first = kata(workspace, 'hint', 'toggle').stdout;
  expect(first).toMatch(/Each press[^]*Hint 2\/3/);
  expect(first).not.toContain('Hint 3/3');
  expect(kata(workspace, 'hint', 'toggle').stdout).toMatch(/Hint 3\/3[^]*solution toggle/);
});

test('before a pass, the solution needs a yes', async () => {
  const { workspace } = temporaryWorkspace();
  expect(kata(workspace, 'solution')).toMatchObject({ ...ending(2, 'stderr', /--yes/), stdout: '' });
  const { shows, press } = runInTerminal(workspace, ['solution']);
  await shows('[y/N]');
  press('y\r');
  await shows('The reference: App.tsx');
});

test('a kata without a solution says so', () => {
  const { workspace } = temporaryWorkspace();
  trust(workspace);
  scaffoldKata(workspace, 'mine', 'custom');
  rmSync(path.join(workspace, 'solutions'), { recursive: true });
  expect(kata(workspace, 'solution', 'mine', '--yes')).toMatchObject(
    ending(2, 'stderr', /without solutions/),
  );
});

test('on a terminal, reset asks only before it undoes a pass', async () => {
  const { workspace, app, save } = temporaryWorkspace();
  async function after(code, answer, ...flags) {
    save(code);
    const { shows, press, exited } = runInTerminal(workspace, ['reset', '--timeout', '60', ...flags]);
    if (answer) await shows(/Toggle passes.*\[y\/N\]/).then(() => press(answer));
    expect(await exited).toBe(0);
    return readFileSync(app, 'utf8');
  }
  expect(await after(REFERENCE, '\r')).toBe(REFERENCE);
  expect(await after(REFERENCE, 'y\r')).toBe(STARTER);
  expect(await after(REFERENCE, '', '--yes')).toBe(STARTER);
  expect(await after(ONE_WAY, '')).toBe(STARTER);
});
