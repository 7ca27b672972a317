import * as z from 'zod';
import { decodeText } from '../intake/decode-text.ts';
import { COMMENTS_FILE, COMMENTS_VERSION, ReviewComment, Verdict, type WrittenReview } from './comments.ts';

/** All that can be read of a comments.json. The rest is in `unread`, with the reason. No file is an empty review. */
export function readComments(bytes: Uint8Array | undefined): WrittenReview {
  const review: WrittenReview = { summary: '', comments: [], unread: [] };
  const text = bytes ? decodeText(bytes) : '';
  if (text.trim() === '') return review;
  const whole = (why: string): WrittenReview => ({
    ...review,
    unread: [{ why: `${COMMENTS_FILE} ${why}.`, text }],
  });
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return whole('is not valid JSON');
  }
  const fields = z.record(z.string(), z.unknown()).safeParse(json).data;
  if (!fields) return whole('is not laid out as a review');
  const { version = COMMENTS_VERSION, verdict, summary, comments, ...others } = fields;
  if (version !== COMMENTS_VERSION) return whole('is of a version that this react-katas does not know');

  function part<T>(name: string, value: unknown, shape: z.ZodType<T>): T | undefined {
    const parsed = shape.safeParse(value);
    if (!parsed.success)
      review.unread.push({ why: `${name} in ${COMMENTS_FILE} cannot be read.`, text: JSON.stringify(value) });
    return parsed.data;
  }
  review.verdict = part('The verdict', verdict, Verdict.nullish()) ?? undefined;
  review.summary = part('The summary', summary, z.string().nullish()) ?? '';
  review.comments = (part('The list of comments', comments, z.array(z.unknown()).nullish()) ?? [])
    .flatMap((one, index) => part(`Comment ${index + 1}`, one, ReviewComment.strict()) ?? [])
    .filter((comment) => comment.text.trim() !== '');
  for (const [name, value] of Object.entries(others)) part(JSON.stringify(name), value, z.never());
  return review;
}

export function commentsText({ verdict, summary, comments }: Omit<WrittenReview, 'unread'>): string {
  return `${JSON.stringify({ version: COMMENTS_VERSION, verdict, summary, comments }, null, 2)}\n`;
}

export function isEmptyReview({ verdict, summary, comments, unread }: WrittenReview): boolean {
  return !verdict && summary.trim() === '' && comments.length + unread.length === 0;
}
