import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';

export const CLI = path.join(PACKAGE_ROOT, 'scripts', 'kata.js');
export const STARTER = readFileSync(path.join(PACKAGE_ROOT, 'graders/toggle/starter/App.tsx'), 'utf8');
export const REFERENCE = readFileSync(path.join(PACKAGE_ROOT, 'solutions/toggle/App.tsx'), 'utf8');
export const ONE_WAY = REFERENCE.replace('setShown(!shown)', 'setShown(true)');

/** A workspace with these katas' starters, removed when the test ends. */
export function temporaryWorkspace(ids = ['toggle']) {
  const workspace = realpathSync(mkdtempSync(path.join(tmpdir(), 'kata é ')));
  onTestFinished(() => rmSync(workspace, { recursive: true, force: true, maxRetries: 5 }));
  for (const id of ids) {
    const starter = path.join(PACKAGE_ROOT, 'graders', id, 'starter');
    cpSync(starter, path.join(workspace, 'exercises', id), { recursive: true });
  }
  const dir = path.join(workspace, 'exercises', 'toggle');
  const app = path.join(dir, 'App.tsx');
  return { workspace, dir, app, save: (text: string) => writeFileSync(app, text) };
}
