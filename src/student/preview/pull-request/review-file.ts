import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { whenFree } from '../../../disk/files.ts';
import type { Kata } from '../../../grading/catalog/catalog.ts';
import { COMMENTS_FILE, Verdict } from '../../../grading/pull-request/comments.ts';
import { type DiffLine, lineWords, placeKey } from '../../../grading/pull-request/diff-lines.ts';
import {
  byLine,
  commentKey,
  placeAll,
  type PlacedComment,
} from '../../../grading/pull-request/placed-comments.ts';
import { commentsText, readComments } from '../../../grading/pull-request/read-comments.ts';
import { readPullRequest } from '../../../grading/pull-request/read-pull-request.ts';
import { LONGEST_QUOTE } from '../../../text/nearest-line.ts';
import { UsageError } from '../../../text/usage-error.ts';
import { exerciseFolder } from '../../progress/exercise-folder.ts';
import type { Draft, SavedReview } from './review-state.ts';

/** A kata's comments.json. Every call reads it anew, since tabs, previews and an editor may all write it. */
export interface ReviewFile {
  read(): SavedReview;
  /** Where a field was changed since its draft began, the draft is added after that text, and replaces nothing. */
  edit(drafts: Record<string, Draft>): SavedReview;
}

export function openReviewFile(workspace: string, kata: Kata): ReviewFile {
  const folder = exerciseFolder(workspace, kata);
  const file = path.join(folder, COMMENTS_FILE);
  const { lines } = readPullRequest(kata);
  const bytes = (): Buffer | undefined => (existsSync(file) ? readFileSync(file) : undefined);
  let last = { revision: 0, text: '' };

  function read(): SavedReview {
    const review = readComments(bytes());
    const text = JSON.stringify(review);
    if (text !== last.text) last = { revision: last.revision + 1, text };
    const comments = [...byLine(placeAll(review.comments, lines))];
    return {
      revision: last.revision,
      texts: {
        summary: review.summary,
        verdict: review.verdict ?? '',
        ...Object.fromEntries(comments.map(([field, comment]) => [field, comment.text])),
      },
      lost: comments.flatMap(([field, comment]) => (comment.on ? [] : { field, place: lineWords(comment) })),
      problem:
        review.unread[0] &&
        `${review.unread[0].why} Mend exercises/${kata.id}/${COMMENTS_FILE}, or go on here: your next change keeps a copy of it as it is.`,
    };
  }

  function edit(drafts: Record<string, Draft>): SavedReview {
    const before = bytes();
    const review = readComments(before);
    let placed = placeAll(review.comments, lines);
    const saved = byLine(placed);
    for (const [field, draft] of Object.entries(drafts)) {
      if (field === 'verdict') review.verdict = Verdict.safeParse(draft.text).data;
      else if (field === 'summary') review.summary = merged(review.summary, draft);
      else placed = withComment(placed, field, merged(saved.get(field)?.text ?? '', draft), lines);
    }
    const comments = placeAll(placed, lines).map(({ on: _on, ...comment }) => comment);
    mkdirSync(folder, { recursive: true });
    if (before && review.unread.length > 0)
      writeFileSync(path.join(folder, `comments.damaged-${Date.now()}.txt`), before);
    whenFree(() => writeFileAtomic.sync(file, commentsText({ ...review, comments })));
    return read();
  }

  return { read, edit };
}

function merged(saved: string, { was, text }: Draft): string {
  if (saved === was || text.includes(saved)) return text;
  return saved.includes(text) ? saved : `${saved}\n\n${text}`;
}

function withComment(
  placed: PlacedComment[],
  field: string,
  text: string,
  lines: DiffLine[],
): PlacedComment[] {
  const others = placed.filter((one) => commentKey(one) !== field);
  if (text.trim() === '') return others;
  const place =
    lines.find((line) => placeKey(line) === field) ?? placed.find((one) => commentKey(one) === field);
  if (!place)
    throw new UsageError('The pull request no longer has this line. Copy your comment, and delete it.');
  const { file, line, removed, code } = place;
  const quote = code && Array.from(code.trim()).slice(0, LONGEST_QUOTE).join('');
  return [...others, { file, line, removed, code: quote, text }];
}
