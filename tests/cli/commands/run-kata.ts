import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';

export const BIN = path.join(PACKAGE_ROOT, 'scripts', 'kata.js');
/** So that a run of these tests in CI writes no annotations of its own. */
export const ENV = { ...process.env, GITHUB_ACTIONS: '', NO_COLOR: '1' };

export function runKata(cwd, ...args) {
  return spawnSync(process.execPath, [BIN, ...args], { cwd, env: ENV, encoding: 'utf8' });
}
