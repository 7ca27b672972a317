import { COMMENTS_FILE } from '../../grading/pull-request/comments.ts';
import type { DiffLine } from '../../grading/pull-request/diff-lines.ts';
import { placeAll, type PlacedComment, pointingAt } from '../../grading/pull-request/placed-comments.ts';
import type { Planted } from '../../grading/pull-request/planted.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { counted } from '../../reports/wording.ts';
import type { TaskReview } from '../review/task-review.ts';

/** Such as "Pointed at 3 of 5 faults, with 9 comments." The deadline comes first, and later work is named as such. */
export function outcomeOf(
  { atDeadline, atHandIn }: TaskReview,
  faults: Planted[],
  lines: DiffLine[],
): string {
  const now = wordsFor(atHandIn, faults, lines);
  if (!atDeadline) return `At hand-in, ${now}.`;
  const then = wordsFor(atDeadline, faults, lines);
  if (then !== now) return `By the deadline, ${then}. At hand-in, ${now}.`;
  return `${now.charAt(0).toUpperCase()}${now.slice(1)}.`;
}

/** With comments on a tenth of the lines, a fault of seven lines is more often hit than not. */
export function isScattered(
  comments: readonly PlacedComment[],
  faults: Planted[],
  lines: DiffLine[],
): boolean {
  const commented = new Set(comments.flatMap(({ on }) => on ?? []));
  return faults.length > 0 && commented.size > Math.max(lines.length / 10, faults.length * 3);
}

function wordsFor({ review, untouched }: KataResult, faults: Planted[], lines: DiffLine[]): string {
  if (!review) return 'no review could be read';
  if (untouched) return 'not started';
  const comments = placeAll(review.comments, lines);
  const isDamaged = review.unread.length > 0;
  if (isDamaged && comments.length === 0)
    return `their ${COMMENTS_FILE} is damaged, so no comments were counted`;
  const count =
    counted(comments.length, 'comment') + (isDamaged ? ` read from a damaged ${COMMENTS_FILE}` : '');
  if (faults.length === 0) return count;
  const pointed = faults.filter((fault) => pointingAt(fault, comments).length > 0).length;
  const chance = isScattered(comments, faults, lines) ? ', so many that hits say little' : '';
  return `pointed at ${pointed} of ${counted(faults.length, 'fault')}, with ${count}${chance}`;
}
