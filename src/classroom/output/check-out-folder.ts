import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../text/usage-error.ts';
import { CACHE_FOLDER } from '../result-cache.ts';

/** Every file that a run may write beside its two folders. */
export const OUTPUT_FILES = [
  'results.json',
  'gradebook.csv',
  'canvas.csv',
  'moodle.csv',
  'moodle-worksheet.csv',
  'feedback-canvas.zip',
  'feedback-moodle.zip',
  'similar.json',
  'index.html',
];
const WRITTEN = [...OUTPUT_FILES, 'feedback', 'code'];

/** Refuses a folder where the output would replace files that no earlier run wrote. */
export function checkOutFolder(out: string, inputs: readonly string[]): void {
  const refuse = (why: string): UsageError =>
    new UsageError(`--out "${out}" ${why}. Name a new or empty folder.`);
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory() === false) throw refuse('is a file');
  for (const input of inputs) {
    const [first] = path.relative(out, input).split(path.sep);
    if (first === '' || WRITTEN.includes(first ?? '')) throw refuse(`would write over "${input}"`);
  }
  const holds = (name: string): boolean => existsSync(path.join(out, name));
  const isOurs = holds(CACHE_FOLDER) || (holds('results.json') && holds('gradebook.csv'));
  const clash = isOurs ? undefined : WRITTEN.find(holds);
  if (clash) throw refuse(`already holds ${clash}, which would be replaced`);
}
