import type { Results } from '../../grading/results/schema.ts';
import { studentName } from '../../reports/wording.ts';
import { csv } from './csv.ts';
import { markColumns, matched } from './mark-columns.ts';

/** Canvas's gradebook import. Any further column would be offered as a new assignment. */
export function canvasCsv(results: Results): string {
  const columns = markColumns(results);
  return csv([
    [
      'Student',
      'ID',
      'SIS User ID',
      'SIS Login ID',
      'Section',
      ...columns.map(({ canvasTitle }) => canvasTitle),
    ],
    ['Points Possible', '', '', '', '', ...columns.map(({ maxScore }) => maxScore)],
    ...matched(results).map((submission) => [
      // A row so named would set every assignment's maximum.
      studentName(submission).replace(/(Points)\s+(?=Possible)/gi, '$1_'),
      submission.student?.canvasId,
      submission.student?.idNumber,
      submission.student?.username,
      submission.student?.section,
      ...columns.map((column) => column.of(submission)),
    ]),
  ]);
}
