import type { SubmissionResult } from '../../grading/results/schema.ts';
import { studentName } from '../../reports/wording.ts';
import { cellGrade } from '../scoring/held.ts';
import { matched } from '../standing.ts';
import type { ImportColumn } from './import-columns.ts';
import { filesOfWholeRows } from './whole-rows.ts';

/** Canvas's gradebook import, by file name. It leaves alone a student with no row, and takes any further column for a new assignment. */
export function canvasFiles(
  submissions: readonly SubmissionResult[],
  columns: readonly ImportColumn[],
): Record<string, string> {
  const heads = [
    {
      lead: ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section'],
      marks: columns.map(({ canvasTitle }) => canvasTitle),
    },
    { lead: ['Points Possible', '', '', '', ''], marks: columns.map(({ outOf }) => outOf) },
  ];
  const rows = matched(submissions)
    .filter(({ id }) => columns.some(({ grades }) => grades.has(id)))
    .map((submission) => {
      const { id, student } = submission;
      // A row so named would be read as the maximums.
      const name = studentName(submission).replace(/(Points)\s+(?=Possible)/gi, '$1_');
      return {
        lead: [name, student?.canvasId, student?.idNumber, student?.username, student?.section],
        // Beside a new mark, Canvas's own is said again.
        marks: columns.map(
          ({ grades, marks }) =>
            grades.get(id) ?? (marks.get(id)!.heldByLms ? cellGrade(marks.get(id)!.lmsCell) : undefined),
        ),
      };
    });
  return filesOfWholeRows('canvas', heads, rows);
}
