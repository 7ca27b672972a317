import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { awaitsPoints } from '../class-page/rubric.ts';
import { handInOf, matched } from '../standing.ts';

export function hasPointsToGive({ marks = [] }: SubmissionResult): boolean {
  return marks.some(awaitsPoints);
}

export function hasRubric({ marks = [] }: SubmissionResult): boolean {
  return marks.some(({ rubric = [] }) => rubric.length > 0);
}

export function addressOf({ id }: SubmissionResult): string {
  return `/?${new URLSearchParams({ student: id }).toString()}`;
}

/** The others who share a student's work; undefined unless it is a team's. */
export function teammatesOf(submission: SubmissionResult, results: Results): SubmissionResult[] | undefined {
  const { id, team, sharedFrom } = submission;
  const others = matched(results.submissions).filter(
    (one) =>
      one.id !== id && ((team && one.team?.handIn === team.handIn) || handInOf(one) === handInOf(submission)),
  );
  return team || sharedFrom || others.length > 0 ? others : undefined;
}
