import type { KataResult, SubmissionResult } from '../grading/results/schema.ts';
import { isNotGraded, hasNoAttempt } from '../reports/status.ts';

/** Whether a result says something of work that the student did. */
export function isBegun(kata: KataResult): boolean {
  return !hasNoAttempt(kata) && !isNotGraded(kata);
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
