import { readFileSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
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
