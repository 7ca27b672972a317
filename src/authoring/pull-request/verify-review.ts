import type { Kata } from '../../grading/catalog/catalog.ts';
import { wholeStarter } from '../../grading/intake/starter.ts';
import { COMMENTS_FILE } from '../../grading/pull-request/comments.ts';
import { lineWords } from '../../grading/pull-request/diff-lines.ts';
import { placeAll, pointingAt } from '../../grading/pull-request/placed-comments.ts';
import { FAULTS_FILE, type Planted, readPlanted } from '../../grading/pull-request/planted.ts';
import { type PullRequest, readPullRequest } from '../../grading/pull-request/read-pull-request.ts';
import { referenceReview } from '../../grading/pull-request/reference-review.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { GraderFault } from '../verify/fault.ts';

export interface ReviewFigures {
  faults: number;
  oddities: number;
}

/** Proves that all that is planted is in the diff, on lines of its own, and that the reference review points at each fault. */
export function verifyReview(kata: Kata): { planted: ReviewFigures; faults: GraderFault[] } {
  const alone = (fault: GraderFault) => ({ planted: { faults: 0, oddities: 0 }, faults: [fault] });
  try {
    const pullRequest = readPullRequest(kata);
    const planted = readPlanted(kata, pullRequest);
    if (!planted)
      return alone({ message: `List the faults in solutions/${kata.id}/${FAULTS_FILE}.`, isGap: true });
    const { faults, oddities } = planted;
    return {
      planted: { faults: faults.length, oddities: oddities.length },
      faults: [
        ...giveaways(kata),
        ...sharedLines([...faults, ...oddities]),
        ...referenceFaults(kata, pullRequest, faults),
      ],
    };
  } catch (error) {
    if (error instanceof UsageError) return alone({ message: error.message });
    throw error;
  }
}

function giveaways(kata: Kata): GraderFault[] {
  return [COMMENTS_FILE, FAULTS_FILE]
    .filter((name) => wholeStarter(kata).has(name))
    .map((name) => ({
      message: `The starter has a ${name}, which every candidate would get. Move it to solutions/${kata.id}/.`,
    }));
}

function sharedLines(planted: readonly Planted[]): GraderFault[] {
  return planted.flatMap((one, index) =>
    planted.slice(index + 1).flatMap((other) => {
      const shared = one.places.flat().find((line) => other.places.flat().includes(line));
      if (!shared) return [];
      return {
        message: `"${one.title}" and "${other.title}" are both at ${lineWords(shared)}, so one comment would point at both. Quote less of one.`,
      };
    }),
  );
}

function referenceFaults(kata: Kata, { lines }: PullRequest, faults: readonly Planted[]): GraderFault[] {
  const [reference, name] = [referenceReview(kata), `solutions/${kata.id}/${COMMENTS_FILE}`];
  if (!reference) {
    const message = `There is no reference review. Write one in the preview, then move exercises/${kata.id}/${COMMENTS_FILE} to ${name}.`;
    return [{ message, isGap: true }];
  }
  const { comments, unread, verdict, summary } = reference;
  const placed = placeAll(comments, lines);
  return [
    ...unread.map(({ why }) => `is damaged: ${why}`),
    ...(verdict && summary.trim() ? [] : ['needs a summary and a verdict.']),
    ...placed
      .filter(({ on }) => !on)
      .map((lost) => `has a comment on ${lineWords(lost)}, which is not in the diff.`),
    ...faults
      .filter((fault) => pointingAt(fault, placed).length === 0)
      .map(
        ({ title, places }) => `does not point at "${title}". Add a comment on ${lineWords(places[0]![0]!)}.`,
      ),
  ].map((words) => ({ message: `The reference review, ${name}, ${words}` }));
}
