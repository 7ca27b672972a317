import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { checkOutputFolder, type OutputFolder } from '../../disk/output-folder.ts';
import { kataColumns } from '../../reports/class-summary.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { Plan } from '../course/plan.ts';
import { findSaved } from '../record/find-saved.ts';
import { CACHE_FOLDER } from '../result-cache.ts';
import { earlierResults } from '../run/read-results.ts';
import type { Shard } from '../run/shard.ts';
import { REPLAYS_FOLDER, savedReplayFiles } from '../saved-replays.ts';
import { savedCodeFiles } from '../sources.ts';
import { earlierFeedback } from './feedback.ts';
import { readRun, RUN_FILE, SHARD_ROSTER } from './run-file.ts';

/** Every file that a run may write beside its folders. */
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
  const further = statSync(dir, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(dir).filter((name) => FURTHER_IMPORT.test(name))
    : [];
  return [...OUTPUT_FILES.filter((name) => existsSync(path.join(dir, name))), ...further.sort()];
}

export function classFolder(dir: string): OutputFolder {
  const holds = (name: string): boolean => existsSync(path.join(dir, name));
  const isOurs = holds(CACHE_FOLDER) || (holds('results.json') && holds('gradebook.csv'));
  return {
    dir,
    subjects: ["a class's marks"],
    names: [
      ...outputFilesIn(dir),
      ...earlierFeedback(dir).ours,
      ...savedCodeFiles(dir),
      ...savedReplayFiles(dir),
    ],
    // No run wrote these names before it wrote a run file, so without one they are the teacher's own.
    looksOurs: (name) =>
      isOurs && (holds(RUN_FILE) || !(name === 'gradebook.xlsx' || FURTHER_IMPORT.test(name))),
  };
}

/** Refuses a folder where a run would replace anyone's own files, or the `others` that it reads or writes. */
export function checkOutFolder(out: string, others: readonly string[]): void {
  for (const other of others) {
    const [first = ''] = path.relative(out, other).toLowerCase().split(path.sep);
    if (
      ['', 'feedback', 'code', REPLAYS_FOLDER, ...OUTPUT_FILES].includes(first) ||
      FURTHER_IMPORT.test(first)
    )
      throw new UsageError(`--out "${out}" would write over "${other}". Name a new or empty folder.`);
  }
  checkOutputFolder(classFolder(out));
}

/** Refuses a folder that holds results which this run does not give anew: another assignment's, or another shard's. */
export function refuseOtherResults(out: string, plan: Plan, katas: readonly string[], shard?: Shard): void {
  const earlier = earlierResults(out);
  if (!earlier) return;
  const assignments = earlier.course?.assignments ?? [];
  const courses = [readRun(out)?.course, plan.course?.file].flatMap((file) =>
    file ? realpathSync.native(file) : [],
  );
  const regraded = [...findSaved(assignments, plan.course?.assignments ?? [])].flatMap(([spec, saved]) =>
    plan.specs.includes(spec) && new Set(courses).size === 1 ? saved : [],
  );
  const lost = earlier.course
    ? assignments.filter((one) => !regraded.includes(one)).map(({ name }) => `"${name}"`)
    : kataColumns(earlier).flatMap(({ id, isExtra }) => (isExtra || katas.includes(id) ? [] : id));
  if (shard && earlier.shard?.index !== shard.index)
    lost.push(earlier.shard ? `shard ${earlier.shard.index}/${earlier.shard.total}` : 'the whole class');
  if (lost.length > 0) {
    throw new UsageError(
      `--out "${out}" holds the results of ${lost.join(', ')}, which this run would replace. Give each assignment, and each shard, a folder of its own.`,
    );
  }
}
