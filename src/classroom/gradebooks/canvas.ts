import type { Results } from '../../grading/results/schema.ts';
import { kataColumns, markFor } from '../../reports/class-summary.ts';
import { studentName } from '../../reports/wording.ts';
import { csv } from './csv.ts';

/** Canvas's gradebook import. Any further column would be offered as a new assignment. */
export function canvasCsv(results: Results): string {
  const katas = kataColumns(results);
  return csv([
    ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', ...katas.map(({ title }) => title)],
    ['Points Possible', '', '', '', '', ...katas.map(({ maxScore }) => maxScore)],
    ...results.submissions.map((submission) => [
      // A row so named would set every assignment's maximum.
      studentName(submission).replace(/(Points)\s+(?=Possible)/gi, '$1_'),
      submission.student?.canvasId,
      submission.student?.idNumber,
      submission.student?.username,
      submission.student?.section,
      ...katas.map((kata) => markFor(submission, kata)),
    ]),
  ]);
}
