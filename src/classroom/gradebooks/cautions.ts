import type { Results } from '../../grading/results/schema.ts';
import { nameList } from '../../reports/wording.ts';
import { BY_SUBMISSION_ID, moodleIdentity } from './moodle.ts';

/** What a teacher must know before importing the gradebooks. */
export function gradebookCautions(results: Results): string[] {
  const identity = moodleIdentity(results);
  const unmarked = results.submissions.filter(({ katas }) => katas.some(({ status }) => status === 'error'));
  const unknown = results.submissions.filter((submission) => !identity.of(submission));
  const fromMoodle = results.submissions.some(({ student }) => student?.moodleParticipantId);
  return [
    unmarked.length > 0 && `The grader failed for ${nameList(unmarked)}. Those marks are blank, not 0.`,
    unknown.length > 0 &&
      `moodle.csv leaves out those with no ${identity.title.toLowerCase()}: ${nameList(unknown)}.`,
    fromMoodle &&
      identity === BY_SUBMISSION_ID &&
      'Moodle cannot match moodle.csv without a roster. Upload moodle-worksheet.csv to the assignment instead.',
  ].filter((caution) => caution !== false);
}
