/** A link from a hint into its kata's lesson: `[Keys](LESSON.md#keys)`. */
export interface LessonLink {
  words: string;
  /** Empty for the top of the lesson. */
  anchor: string;
}

const LINK = /\[([^[\]]+)\]\((?:\.\/)?LESSON\.md(?:#([^\s)]*))?\)/;

/** A hint's text and links, in order. The rest of a hint is plain text, since it often holds code. */
export function hintPieces(hint: string): (string | LessonLink)[] {
  const found = LINK.exec(hint);
  if (!found) return [hint];
  const link = { words: found[1]!, anchor: found[2] ?? '' };
  return [hint.slice(0, found.index), link, ...hintPieces(hint.slice(found.index + found[0].length))];
}

export function lessonLinks(hint: string): LessonLink[] {
  return hintPieces(hint).filter((piece) => typeof piece !== 'string');
}

/** A hint for where no link can be followed. */
export function plainHint(hint: string): string {
  return hintPieces(hint)
    .map((piece) => (typeof piece === 'string' ? piece : `"${piece.words}" in LESSON.md`))
    .join('');
}
