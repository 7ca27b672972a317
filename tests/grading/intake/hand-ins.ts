import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { zipSync } from 'fflate';
import { onTestFinished } from 'vitest';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';

export const toggle = loadCatalog().find(({ id }) => id === 'toggle');
/** A second kata that needs no grader of its own. */
export const counter = { ...toggle, id: 'counter-with-step' };
export const STARTER = readFileSync(path.join(toggle.paths.starter, 'App.tsx'), 'utf8');
export const SOLUTION = readFileSync(path.join(toggle.paths.solution, 'App.tsx'), 'utf8');

export const filesOf = (files) =>
  new Map(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)]));
export const zipOf = (files, options = {}) =>
  Buffer.from(zipSync(Object.fromEntries(filesOf(files)), options));
export const entryText = (work) => new TextDecoder().decode(work.files.get(work.entry));

/** A temporary folder with these files, removed when the test ends. */
export function folderWith(files = {}) {
  const dir = mkdtempSync(path.join(tmpdir(), 'kata é '));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  writeFiles(dir, files);
  return dir;
}

export function writeFiles(dir, files) {
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    writeFileSync(path.join(dir, name), data);
  }
}
