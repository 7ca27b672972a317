// The shape of a review's comments.json, and of what a result says of it.
import * as z from 'zod';

export const COMMENTS_FILE = 'comments.json';
export const COMMENTS_VERSION = 1;

export const LinePlace = z.object({
  file: z.string(),
  line: z.int().positive().describe('In the new file, or in the old one for a removed line'),
  removed: z.boolean().optional(),
});

export const ReviewComment = LinePlace.extend({
  code: z.string().optional().describe('The line as it read when the comment was written'),
  text: z.string(),
});

export const Verdict = z.enum(['approve', 'request-changes']);

export const WrittenReview = z.object({
  verdict: Verdict.optional(),
  summary: z.string(),
  comments: z.array(ReviewComment),
  unread: z
    .array(z.object({ why: z.string(), text: z.string() }))
    .describe('The parts of comments.json that could not be read, as they were written'),
});

export type LinePlace = z.infer<typeof LinePlace>;
export type ReviewComment = z.infer<typeof ReviewComment>;
export type Verdict = z.infer<typeof Verdict>;
export type WrittenReview = z.infer<typeof WrittenReview>;
