import { lineWords, placeKey } from '../../grading/pull-request/diff-lines.ts';
import type { PlacedComment } from '../../grading/pull-request/placed-comments.ts';

export interface ShownComment extends PlacedComment {
  where: string;
  /** Its line had no comment at the deadline. */
  isLate: boolean;
}

/** The comments at hand-in, and those that were deleted after the deadline. Each text says what changed since then. */
export function shownComments(now: PlacedComment[], then: PlacedComment[]): ShownComment[] {
  const keyOf = (comment: PlacedComment): string => placeKey(comment.on ?? comment);
  const before = new Map<string, string[]>();
  for (const one of then) before.set(keyOf(one), [...(before.get(keyOf(one)) ?? []), one.text]);
  const after = new Set(now.map(keyOf));
  const deleted = then.filter((comment) => !after.has(keyOf(comment))).map((one) => ({ ...one, text: '' }));
  return [...now, ...deleted].map((comment) => {
    const earlier = before.get(keyOf(comment)) ?? [];
    return {
      ...comment,
      text: withDeadline(comment.text, earlier.includes(comment.text) ? comment.text : earlier.join('\n\n')),
      where: comment.on ? lineWords(comment.on) : `${lineWords(comment)}, which is not in the diff`,
      isLate: earlier.length === 0,
    };
  });
}

/** The candidate's words, and how they read at the deadline where that differs. */
export function withDeadline(now: string, then: string): string {
  if (now.trim() === then.trim()) return now.trim();
  if (then.trim() === '') return `(After the deadline) ${now}`;
  return `${then}\n\n${now.trim() === '' ? '(Deleted after the deadline)' : `(Changed after the deadline to) ${now}`}`;
}
