import type { Results } from '../../grading/results/schema.ts';
import { nameList } from '../../reports/wording.ts';
import { markColumns, matched } from './mark-columns.ts';
import { BY_SUBMISSION_ID, moodleIdentity, worksheetMaximum } from './moodle.ts';

/** What a teacher must know before importing the gradebooks. */
export function gradebookCautions(results: Results): string[] {
  const identity = moodleIdentity(results);
  const unmarked = results.submissions.filter(({ katas }) => katas.some(({ status }) => status === 'error'));
  const unknown = matched(results).filter((submission) => !identity.of(submission));
  const fromMoodle = results.submissions.some(({ student }) => student?.moodleParticipantId);
  const columns = markColumns(results);
  const excused = results.submissions.filter((one) => columns.some((column) => column.of(one) === 'EX'));
  const isSeveral = results.course !== undefined && columns.length > 1;
  return [
    unmarked.length > 0 && `The grader failed for ${nameList(unmarked)}. Those marks are blank, not 0.`,
    unknown.length > 0 &&
      `moodle.csv leaves out those with no ${identity.title.toLowerCase()}: ${nameList(unknown)}.`,
    fromMoodle &&
      identity === BY_SUBMISSION_ID &&
      'Moodle cannot match moodle.csv without a roster. Upload moodle-worksheet.csv to the assignment instead.',
    fromMoodle &&
      isSeveral &&
      "Moodle's worksheet is for one assignment. To get it, name one with --assignment.",
    fromMoodle &&
      !isSeveral &&
      !results.moodleMaximum &&
      `moodle-worksheet.csv is out of ${worksheetMaximum(results)}, and takes each folder's number for a student's. If the assignment has another maximum or is handed in by teams, give its grading worksheet as the roster.`,
    fromMoodle &&
      excused.length > 0 &&
      `Moodle's imports cannot excuse, so the mark is blank for ${nameList(excused)}.`,
  ].filter((caution) => caution !== false);
}
