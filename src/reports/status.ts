import type { KataResult, SubmissionResult } from '../grading/results/schema.ts';

/** Whether its score says nothing of the student, and so must never reach a gradebook as 0. */
export function isNotGraded(kata: KataResult): boolean {
  return kata.status === 'error' || kata.unread === true || kata.missingPackages !== undefined;
}

export function isNotStarted(kata: KataResult): boolean {
  return kata.untouched === true && kata.status === 'failed';
}

/** There is no work, or only the starter. */
export function hasNoAttempt(kata: KataResult): boolean {
  return kata.status === 'missing' || isNotStarted(kata);
}

/** By the course's due date where the time is known, and otherwise as the LMS says. */
export function isLate({ late, marks }: SubmissionResult): boolean {
  return marks?.some(({ daysLate }) => (daysLate === undefined ? late : daysLate > 0)) ?? late ?? false;
}

export function isExcused({ excused, marks = [] }: SubmissionResult): boolean {
  return excused ?? (marks.length > 0 && marks.every((mark) => mark.excused));
}
