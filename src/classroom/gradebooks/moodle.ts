import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { mostPoints } from '../../reports/class-summary.ts';
import { html } from '../../reports/html/html.ts';
import { studentName } from '../../reports/wording.ts';
import { twoPlaces } from '../course/mark-of.ts';
import { csv } from './csv.ts';
import { markColumns, matched, shareOf } from './mark-columns.ts';

/** The most that a site allows, unless it is set otherwise. */
const USUAL_MAXIMUM = 100;

export interface MoodleIdentity {
  /** The column's title. */
  title: string;
  of(submission: SubmissionResult): string | undefined;
}

const IDENTITIES: MoodleIdentity[] = [
  { title: 'Email address', of: ({ student }) => student?.email?.trim() },
  { title: 'Username', of: ({ student }) => student?.username?.trim() },
  { title: 'ID number', of: ({ student }) => student?.idNumber?.trim() },
];

/** Without a roster, folders named by log-in are the only hope of a match. */
export const BY_SUBMISSION_ID: MoodleIdentity = { title: 'Submission', of: ({ id }) => id };

/** Moodle matches students by one column: the one that most of them have. */
export function moodleIdentity({ submissions }: Results): MoodleIdentity {
  const known = (identity: MoodleIdentity): number => submissions.filter((one) => identity.of(one)).length;
  const best = IDENTITIES.reduce((leader, identity) => (known(identity) > known(leader) ? identity : leader));
  return known(best) > 0 ? best : BY_SUBMISSION_ID;
}

/** Moodle's gradebook import. One blank identity or one grade over 100 would abort it all. */
export function moodleCsv(results: Results): string {
  const columns = markColumns(results);
  const identity = moodleIdentity(results);
  return csv([
    [identity.title, 'Full name', ...columns.map(({ title }) => title), 'Percent'],
    ...matched(results)
      .filter((submission) => identity.of(submission))
      .map((submission) => [
        identity.of(submission),
        studentName(submission),
        ...columns.map((column) => column.of(submission)).map((mark) => (mark === 'EX' ? undefined : mark)),
        scaled(shareOf(submission, columns), 100),
      ]),
  ]);
}

/** What the worksheet's grades are out of. Moodle skips one above the assignment's maximum. */
export function worksheetMaximum(results: Results): number {
  const points = mostPoints(markColumns(results));
  return results.moodleMaximum ?? (results.course ? points : Math.min(points, USUAL_MAXIMUM));
}

/** One assignment's offline grading worksheet. Only a Moodle download or worksheet has its ids. */
export function moodleWorksheetCsv(results: Results, now: Date): string | undefined {
  const columns = markColumns(results);
  const listed = matched(results).filter(({ student }) => student?.moodleParticipantId);
  if (listed.length === 0 || (results.course && columns.length > 1)) return undefined;
  const most = worksheetMaximum(results);
  const hasComments = listed.some(({ marks }) => marks?.[0]?.comment);
  return csv([
    [
      'Identifier',
      'Full name',
      'Grade',
      'Last modified (grade)',
      ...(hasComments ? ['Feedback comments'] : []),
    ],
    ...listed.map((submission) => [
      `Participant ${submission.student?.moodleParticipantId}`,
      studentName(submission),
      scaled(shareOf(submission, columns), most),
      // Moodle skips a row that is older than the grade that it holds, and a blank is older than any.
      `${now.toISOString().slice(0, 19)}+00:00`,
      ...(hasComments ? [commentCell(submission)] : []),
    ]),
  ]);
}

/** Moodle takes the cell as HTML, and a blank as an order to erase the comment that it has. */
function commentCell({ marks }: SubmissionResult): string | undefined {
  const lines = marks?.[0]?.comment?.split('\n');
  return lines?.map((line) => html`<p>${line}</p>`).join('') ?? marks?.[0]?.moodleComment;
}

function scaled(share: number | undefined, most: number): number | undefined {
  return share === undefined ? undefined : twoPlaces(share * most);
}
