import type { KataResult, SubmissionResult } from '../grading/results/schema.ts';
import { isUnmarked, isUntried } from '../reports/wording.ts';

/** Whether a result says something of work that the student did. */
export function isBegun(kata: KataResult): boolean {
  return !isUntried(kata) && !isUnmarked(kata);
}

export function hasHandIn({ absent, unmarked }: SubmissionResult): boolean {
  return !absent && !unmarked;
}

/** The id of the hand-in that was graded for this student, which may be a teammate's. */
export function handInOf({ id, sharedFrom }: SubmissionResult): string {
  return sharedFrom ?? id;
}

/** Those who are known to be students, and so can be given a mark. */
export function matched<One extends { unmatched?: boolean }>(all: readonly One[]): One[] {
  return all.filter(({ unmatched }) => !unmatched);
}
