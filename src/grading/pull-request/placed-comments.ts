import { nearestLine } from '../../text/nearest-line.ts';
import type { ReviewComment } from './comments.ts';
import { type DiffLine, placeKey } from './diff-lines.ts';
import type { Planted } from './planted.ts';

/** A comment with its line, if the diff has it. */
export type PlacedComment = ReviewComment & { on?: DiffLine };

/** In the diff's order, and then those that are on no line of it. */
export function placeAll(comments: readonly ReviewComment[], lines: readonly DiffLine[]): PlacedComment[] {
  const order = ({ on }: PlacedComment): number => (on ? lines.indexOf(on) : lines.length);
  return comments
    .map((comment) => ({ ...comment, on: lineOf(comment, lines) }))
    .sort((a, b) => order(a) - order(b));
}

/** The same for comments on one line. */
export function commentKey(comment: PlacedComment): string {
  return comment.on ? placeKey(comment.on) : `lost${placeKey(comment)}`;
}

/** By `commentKey`. A file that was written by hand may have several comments on a line, and those are joined. */
export function byLine(comments: readonly PlacedComment[]): Map<string, PlacedComment> {
  const joined = new Map<string, PlacedComment>();
  for (const comment of comments) {
    const earlier = joined.get(commentKey(comment));
    joined.set(
      commentKey(comment),
      earlier ? { ...earlier, text: `${earlier.text}\n\n${comment.text}` } : comment,
    );
  }
  return joined;
}

/** The comments on the lines of a fault or an oddity, whatever they say. */
export function pointingAt<One extends PlacedComment>({ places }: Planted, comments: readonly One[]): One[] {
  return comments.filter(({ on }) => on && places.some((lines) => lines.includes(on)));
}

/** The line of the diff that a comment is on. Its quote finds the line in a diff that was edited since. */
function lineOf(comment: ReviewComment, lines: readonly DiffLine[]): DiffLine | undefined {
  const { file, line, removed, code } = comment;
  const side = lines.filter((one) => one.file === file && !one.removed === !removed);
  return code === undefined ? side.find((one) => one.line === line) : nearestLine({ line, code }, side);
}
