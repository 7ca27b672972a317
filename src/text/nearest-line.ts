/** A comment keeps this many characters of its line, since a minified line may be a whole file. */
export const LONGEST_QUOTE = 200;

interface Line {
  line: number;
  code: string;
}

/** The line that a comment is about, in the code as it now is: the nearest that reads the same, however it is indented. */
export function nearestLine<Found extends Line>(comment: Line, lines: readonly Found[]): Found | undefined {
  const wanted = gist(comment.code);
  const distance = ({ line }: Line): number => Math.abs(line - comment.line);
  return (
    lines
      // One empty line is no sign of another.
      .filter(({ line, code }) => gist(code) === wanted && (wanted !== '' || line === comment.line))
      .sort((a, b) => distance(a) - distance(b) || b.line - a.line)[0]
  );
}

function gist(code: string): string {
  return Array.from(code.trim()).slice(0, LONGEST_QUOTE).join('').replace(/\s+/g, ' ').trim();
}
