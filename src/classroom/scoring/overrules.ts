import { UsageError } from '../../text/usage-error.ts';
import { studentFinder } from '../course/read-adjustments.ts';
import type { Book, Pupil } from '../record/open-book.ts';
import type { MarkEntry } from '../record/record-file.ts';
import { isBegun } from '../standing.ts';
import { cellGrade } from './held.ts';

/** Whether our mark is to replace the one that a person gave this student in the LMS. */
export type Overrules = (pupil: Pupil, entry: MarkEntry) => boolean;

/** Reads the names given to `--overrule`. `all` stands for those whose work was graded. Nobody's EX is overruled. */
export function overrules({ pupils }: Book, names: readonly string[] = []): Overrules {
  const named = new Set<Pupil>();
  try {
    for (const name of names.filter((one) => one !== 'all'))
      for (const pupil of studentFinder(pupils.filter(({ row }) => row))([name])) named.add(pupil);
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`--overrule: ${error.message}`) : error;
  }
  return (pupil, { lmsCell, seen }) =>
    cellGrade(lmsCell) !== 'EX' &&
    (named.has(pupil) || (names.includes('all') && Boolean(seen?.submission.katas.some(isBegun))));
}
