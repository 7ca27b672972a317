import type { Kata } from '../catalog/catalog.ts';
import { cleanFiles } from '../intake/clean-files.ts';
import { decodeText } from '../intake/decode-text.ts';
import { NO_PROJECT } from '../intake/project/project.ts';
import { sameText, starterFiles } from '../intake/starter.ts';
import type { Files, Work } from '../intake/work.ts';
import { COMMENTS_FILE } from './comments.ts';
import { commentsText, isEmptyReview, readComments } from './read-comments.ts';

/** The comments on a pull request, with whatever else was put beside them. */
export function toReviewWork(raw: Files, kata: Kata): Work {
  const files = cleanFiles(raw);
  if (files.size === 0) {
    const message = `There is no ${COMMENTS_FILE}, and no pull request. The preview writes it, in exercises/${kata.id}/.`;
    return { refusal: { status: 'missing', reason: 'no-code', message } };
  }
  const starter = starterFiles(kata);
  const text = (bytes: Uint8Array | undefined): Buffer | undefined => bytes && Buffer.from(decodeText(bytes));
  const changed = [...files.keys()].filter(
    (name) => name !== COMMENTS_FILE && !sameText(text(files.get(name)), text(starter.get(name))),
  );
  const review = readComments(files.get(COMMENTS_FILE));
  if (!files.has(COMMENTS_FILE)) files.set(COMMENTS_FILE, Buffer.from(commentsText(review)));
  return {
    files: new Map([...files].sort(([a], [b]) => (a < b ? -1 : 1))),
    entry: COMMENTS_FILE,
    project: NO_PROJECT,
    untouched: changed.length === 0 && isEmptyReview(review),
    notes: changed.map((name) =>
      starter.has(name)
        ? `The changes to ${name} were not used: comments are placed on the kata's own copy.`
        : `${name} is kept with the work, but comments are read only from ${COMMENTS_FILE}.`,
    ),
  };
}
