import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../text/usage-error.ts';
import { CACHE_FOLDER } from '../result-cache.ts';
import { RUN_FILE, SHARD_ROSTER } from './run-file.ts';

/** Every file that a run may write beside its two folders. */
const OUTPUT_FILES = [
  'results.json',
  'gradebook.xlsx',
  'gradebook.csv',
  'canvas.csv',
  'moodle.csv',
  'moodle-worksheet.csv',
  'feedback-canvas.zip',
  'feedback-moodle.zip',
  'similar.json',
  'index.html',
  RUN_FILE,
  SHARD_ROSTER,
];
const FURTHER_IMPORT = /^(canvas|moodle)-\d+\.csv$/;

/** Those of a run's files that are in `dir`. */
export function outputFilesIn(dir: string): string[] {
  const further = existsSync(dir) ? readdirSync(dir).filter((name) => FURTHER_IMPORT.test(name)) : [];
  return [...OUTPUT_FILES.filter((name) => existsSync(path.join(dir, name))), ...further.sort()];
}

/** Refuses a folder where the output would replace files that no earlier run wrote. */
export function checkOutFolder(out: string, inputs: readonly string[]): void {
  const refuse = (why: string): UsageError =>
    new UsageError(`--out "${out}" ${why}. Name a new or empty folder.`);
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory() === false) throw refuse('is a file');
  const written = [...outputFilesIn(out), 'feedback', 'code'];
  for (const input of inputs) {
    const [first] = path.relative(out, input).split(path.sep);
    if (first === '' || written.includes(first ?? '')) throw refuse(`would write over "${input}"`);
  }
  const holds = (name: string): boolean => existsSync(path.join(out, name));
  const isOurs = holds(CACHE_FOLDER) || (holds('results.json') && holds('gradebook.csv'));
  // No run wrote these names before it wrote a run file, so without one they are the teacher's own.
  const isNewName = (name: string): boolean => name === 'gradebook.xlsx' || FURTHER_IMPORT.test(name);
  const clash = written.find((name) => holds(name) && (!isOurs || (isNewName(name) && !holds(RUN_FILE))));
  if (clash) throw refuse(`already holds ${clash}, which would be replaced`);
}
