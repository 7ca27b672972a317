import { lineWords } from '../../grading/pull-request/diff-lines.ts';
import { byLine, type PlacedComment } from '../../grading/pull-request/placed-comments.ts';

export interface ShownComment extends PlacedComment {
  where: string;
  /** Its line had no comment at the deadline. */
  isLate: boolean;
}

/** One for each line that had a comment at hand-in or at the deadline. Its text says what changed between the two. */
export function shownComments(now: PlacedComment[], then: PlacedComment[]): ShownComment[] {
  const [after, before] = [byLine(now), byLine(then)];
  return Array.from(new Map([...after, ...before]), ([key, comment]) => ({
    ...comment,
    text: withDeadline(after.get(key)?.text ?? '', before.get(key)?.text ?? ''),
    where: comment.on ? lineWords(comment.on) : `${lineWords(comment)}, which is not in the diff`,
    isLate: !before.has(key),
  }));
}

/** The candidate's words, and how they read at the deadline where that differs. */
export function withDeadline(now: string, then: string): string {
  if (now.trim() === then.trim()) return now.trim();
  if (then.trim() === '') return `(After the deadline) ${now}`;
  return `${then}\n\n${now.trim() === '' ? '(Deleted after the deadline)' : `(Changed after the deadline to) ${now}`}`;
}
