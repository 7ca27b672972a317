import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { html, type Html } from '../../reports/html/html.ts';
import { counted } from '../../reports/wording.ts';
import { markSteps } from '../class-page/student-panel.ts';
import { matched } from '../standing.ts';
import { hasPointsToGive, hasRubric } from './students.ts';

export type LiveParts = Record<'progress' | 'standing' | 'problem' | `mark-${number}`, Html>;

/** What a save can change on a student's page, by the id of the element that holds it. */
export function liveParts(
  results: Results,
  submission: SubmissionResult,
  problem: string | undefined,
): LiveParts {
  const students = matched(results.submissions);
  const done = students.filter((one) => !hasPointsToGive(one)).length;
  const marks = (submission.marks ?? []).map((mark, at): [string, Html] => [
    `mark-${at}`,
    markSteps(mark, results.course),
  ]);
  return {
    progress: html`${students.some(hasRubric) ? `${done} of ${students.length} done` : counted(students.length, 'student')}`,
    standing: standingBadge(submission),
    problem: html`${problem && `Your edits are kept, but the import files are out of date. ${problem}`}`,
    ...Object.fromEntries(marks),
  };
}

/** Without a rubric nobody has points to give, so a comment is the only sign of having been seen. */
export function standingBadge(submission: SubmissionResult): Html {
  if (hasPointsToGive(submission)) return html`<span class="badge warn">to mark</span>`;
  if (hasRubric(submission)) return html`<span class="badge good">done</span>`;
  const hasComment = submission.marks?.some(({ comment, lineComments }) => comment || lineComments?.length);
  return html`${hasComment && html`<span class="badge good">commented</span>`}`;
}
