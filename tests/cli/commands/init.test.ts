import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scaffoldKata } from '../../../src/authoring/new/scaffold-kata.ts';
import { trust } from '../../../src/grading/catalog/trust.ts';
import { temporaryWorkspace } from '../../student/progress/temporary-workspace.ts';
import { runKata } from './run-kata.ts';

test('with nothing to hold back, init says how to mark a check, and tells students of no edge cases', () => {
  const { workspace } = temporaryWorkspace();
  trust(workspace);
  scaffoldKata(workspace, 'mine', 'custom');
  const manifest = path.join(workspace, 'graders', 'mine', 'kata.json');
  writeFileSync(manifest, readFileSync(manifest, 'utf8').replaceAll('"edge": true', '"edge": false'));
  const { status, stdout } = runKata(workspace, 'init', 'week', '--katas', 'mine', '--hold-back');
  expect(status).toBe(0);
  expect(stdout).toContain('set "edge": true on it in graders/mine/kata.json');
  expect(stdout).not.toContain('held back: 0');
  expect(readFileSync(path.join(workspace, 'week', 'README.md'), 'utf8')).not.toContain('edge cases');
});
