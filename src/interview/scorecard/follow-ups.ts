import type { Kata } from '../../grading/catalog/catalog.ts';
import type { CheckResult } from '../../grading/results/schema.ts';
import type { TaskReview } from '../review/task-review.ts';

export interface SuggestedQuestion {
  /** What makes it worth asking. */
  reason: string;
  question: string;
  goodAnswer: string;
}

/** The questions for the checks that failed; failing those, for the first that was not reached; else the open ones. */
export function followUps({ kata, atHandIn }: TaskReview): SuggestedQuestion[] {
  const withStatus = (wanted: string) => atHandIn.checks.filter(({ status }) => status === wanted);
  const about = (checks: CheckResult[], verb: string): SuggestedQuestion[] =>
    kata.followUps.flatMap((followUp) => {
      const check = checks.find(({ id, failure }) => followUp.after.includes(failure?.like ?? id));
      return check ? [question(followUp, `${verb}: ${check.title}`)] : [];
    });
  const forFailed = about(withStatus('failed'), 'Failed');
  if (forFailed.length > 0) return forFailed;
  const forSkipped = about(withStatus('skipped'), 'Not reached').slice(0, 1);
  if (forSkipped.length > 0) return forSkipped;
  const reason = atHandIn.status === 'passed' ? 'Every check passed' : 'To go further';
  return kata.followUps
    .filter(({ after }) => after.length === 0)
    .map((followUp) => question(followUp, reason));
}

function question({ question, goodAnswer }: Kata['followUps'][number], reason: string): SuggestedQuestion {
  return { reason, question, goodAnswer };
}
