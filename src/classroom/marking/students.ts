import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { awaitsPoints } from '../class-page/rubric.ts';

/** Those who can be given a mark, in the page's order. */
export function studentsOf({ submissions }: Results): SubmissionResult[] {
  return submissions.filter(({ unmatched }) => !unmatched);
}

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
  const others = studentsOf(results).filter(
    (one) =>
      one.id !== id &&
      ((team && one.team?.handIn === team.handIn) || (one.sharedFrom ?? one.id) === (sharedFrom ?? id)),
  );
  return team || sharedFrom || others.length > 0 ? others : undefined;
}
