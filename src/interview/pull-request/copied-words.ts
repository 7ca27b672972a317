import type { Kata } from '../../grading/catalog/catalog.ts';
import type { WrittenReview } from '../../grading/pull-request/comments.ts';
import type { Planted } from '../../grading/pull-request/planted.ts';
import type { PullRequest } from '../../grading/pull-request/read-pull-request.ts';
import { referenceReview } from '../../grading/pull-request/reference-review.ts';

/** Two people who explain one fault seldom share so many words in a row. */
const RUN = 12;

/** A lead, where the candidate's words are those of the reference review or of the list of faults. */
export function copiedWords(
  kata: Kata,
  review: WrittenReview,
  planted: readonly Planted[],
  { description, lines }: PullRequest,
): string[] {
  const given = new Set([description, lines.map(({ code }) => code).join(' ')].flatMap(runsOf));
  const answers = [...textsOf(referenceReview(kata)), ...planted.map(({ why }) => why)];
  const known = new Set(answers.flatMap(runsOf).filter((run) => !given.has(run)));
  const count = textsOf(review).filter((text) => runsOf(text).some((run) => known.has(run))).length;
  if (count === 0) return [];
  return [
    `In ${count} of their comments and summary, ${RUN} or more words in a row are the same as in solutions/${kata.id}/. That is a lead, not proof: ask them to explain those faults.`,
  ];
}

function textsOf(review: WrittenReview | undefined): string[] {
  return review ? [review.summary, ...review.comments.map(({ text }) => text)] : [];
}

function runsOf(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.slice(RUN - 1).map((_, start) => words.slice(start, start + RUN).join(' '));
}
