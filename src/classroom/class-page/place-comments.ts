import type { LineComment } from '../../grading/results/mark-schema.ts';
import { nearestLine } from '../../text/nearest-line.ts';
import type { CodeFile } from '../sources.ts';
import { shownLines } from './code-listing.ts';

interface Placing {
  at: (file: CodeFile, line: number) => LineComment[];
  /** Those whose line or file is gone. */
  lost: LineComment[];
}

/** Finds each comment's line in the code as it now is. */
export function placeComments(comments: readonly LineComment[], code: readonly CodeFile[]): Placing {
  const places = comments.map((comment) => {
    const file = code.find(({ kata, name }) => kata === comment.kata && name === comment.file);
    const lines = (file ? shownLines(file) : []).map((text, index) => ({ line: index + 1, code: text }));
    return { comment, file, line: nearestLine(comment, lines)?.line };
  });
  return {
    at: (file, line) =>
      places.flatMap((place) => (place.file === file && place.line === line ? place.comment : [])),
    lost: places.flatMap(({ comment, line }) => (line === undefined ? comment : [])),
  };
}
