import type { LineComment } from '../../grading/results/mark-schema.ts';
import { oneLine } from '../../reports/wording.ts';
import type { CodeFile } from '../sources.ts';
import { shownLines } from './code-listing.ts';

/** A comment keeps this many characters of its line, since a minified line may be a whole file. */
export const LONGEST_QUOTE = 200;

interface Placing {
  at: (file: CodeFile, line: number) => LineComment[];
  /** Those whose line or file is gone. */
  lost: LineComment[];
}

/** Finds each comment's line in the code as it now is: the nearest that reads the same, however it is indented. */
export function placeComments(comments: readonly LineComment[], code: readonly CodeFile[]): Placing {
  const places = comments.map((comment) => {
    const file = code.find(({ kata, name }) => kata === comment.kata && name === comment.file);
    const wanted = gist(comment.code);
    const distance = (line: number): number => Math.abs(line - comment.line);
    const [line] = (file ? shownLines(file) : [])
      .flatMap((text, index) => (gist(text) === wanted ? index + 1 : []))
      // One empty line is no sign of another.
      .filter((found) => wanted !== '' || found === comment.line)
      .sort((a, b) => distance(a) - distance(b) || b - a);
    return { comment, file, line };
  });
  return {
    at: (file, line) =>
      places.flatMap((place) => (place.file === file && place.line === line ? place.comment : [])),
    lost: places.flatMap(({ comment, line }) => (line === undefined ? comment : [])),
  };
}

function gist(line: string): string {
  return oneLine(Array.from(line.trim()).slice(0, LONGEST_QUOTE).join(''));
}
