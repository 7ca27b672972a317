import type { Results } from '../../grading/results/schema.ts';
import type { Plan } from '../course/plan.ts';
import type { ImportColumn } from '../gradebooks/import-columns.ts';
import { type ImportFiles, importFiles } from '../gradebooks/import-files.ts';
import type { Pupil } from '../record/open-book.ts';
import { noteSent } from './held.ts';
import { worksheetAssignment } from './lms-columns.ts';
import type { MarkedAssignment } from './mark-assignment.ts';

/** Makes the import files, and notes in the record what they say. */
export function sendMarks(
  results: Results,
  columns: ImportColumn[],
  current: readonly MarkedAssignment[],
  pupils: readonly (Pupil | undefined)[],
  plan: Plan,
): ImportFiles {
  const { course, roster, specs } = plan;
  const sentComments = new Map<string, string[] | undefined>();
  for (const [at, { students }] of current.entries()) {
    for (const [place, { id }] of results.submissions.entries()) {
      const { entry, mark, pupil } = students.get(pupils[place]!) ?? {};
      const grade = columns[at]!.grades.get(id);
      if (!entry) continue;
      if (grade !== undefined) noteSent(entry, grade);
      if (pupil?.moodle && mark?.comment)
        entry.sentComments = [...new Set([...(entry.sentComments ?? []), mark.comment])];
      sentComments.set(id, entry.sentComments);
    }
  }
  const worksheetColumn = roster?.worksheet && columns[specs.indexOf(worksheetAssignment(plan)!)];
  const isSum = !course && columns.length > 1 && worksheetColumn;
  return importFiles(results, {
    columns: isSum ? columns.slice(0, -1) : columns,
    worksheetColumn,
    roster,
    zone: specs[0]?.zone,
    sentComments,
  });
}
