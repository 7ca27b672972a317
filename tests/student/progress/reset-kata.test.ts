import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openPractice } from '../../../src/student/progress/open-practice.ts';
import { resetKata } from '../../../src/student/progress/reset-kata.ts';
import { STARTER, temporaryWorkspace } from './temporary-workspace.ts';

function setUp() {
  const made = temporaryWorkspace();
  const practice = openPractice(made.workspace);
  const reset = () => resetKata(practice, practice.katas[0]);
  const backupIn = (message) => path.join(made.workspace, message.split('kept in ')[1]);
  return { ...made, practice, reset, backupIn };
}

test('restores the starter, and keeps every file in a backup that no later reset overwrites', () => {
  const { dir, app, save, practice, reset, backupIn } = setUp();
  save('first');
  mkdirSync(path.join(dir, 'hooks'));
  writeFileSync(path.join(dir, 'hooks', '.notes'), 'mine');
  practice.progress.update('toggle', { passed: true, hints: { flips: 3 } });
  const first = backupIn(reset());
  save('second');
  const second = backupIn(reset());

  expect(readdirSync(dir).sort()).toEqual(['App.tsx', 'LESSON.md', 'README.md']);
  expect(readFileSync(app, 'utf8')).toBe(STARTER);
  expect(readFileSync(path.join(first, 'App.tsx'), 'utf8')).toBe('first');
  expect(readFileSync(path.join(first, 'hooks', '.notes'), 'utf8')).toBe('mine');
  expect(readFileSync(path.join(second, 'App.tsx'), 'utf8')).toBe('second');
  expect(practice.progress.of('toggle')).toEqual({ passed: false, revealed: false, hints: {} });
});

test('removes nothing when the backup cannot be made', () => {
  const { workspace, app, save, reset } = setUp();
  save('mine');
  writeFileSync(path.join(workspace, '.kata'), 'a file where the folder should be');
  expect(reset).toThrow();
  expect(readFileSync(app, 'utf8')).toBe('mine');
});

test('brings back a deleted folder', () => {
  const { dir, app, reset } = setUp();
  rmSync(dir, { recursive: true });
  expect(reset()).toBe('Toggle is back to its starter.');
  expect(readFileSync(app, 'utf8')).toBe(STARTER);
});

test('an untouched starter gets no backup, but a file beside it does', () => {
  const { workspace, dir, reset, backupIn } = setUp();
  expect(reset()).toBe('Toggle is back to its starter.');
  expect(readdirSync(path.join(workspace, '.kata'))).not.toContain('backups');
  writeFileSync(path.join(dir, 'notes.txt'), 'mine');
  expect(readdirSync(backupIn(reset()))).toContain('notes.txt');
});
