import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { kataColumns, markFor, mostPoints, totalMark } from '../../reports/class-summary.ts';
import { studentName } from '../../reports/wording.ts';
import { csv } from './csv.ts';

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
  const katas = kataColumns(results);
  const identity = moodleIdentity(results);
  const percent = (points: number | undefined): number | undefined =>
    points === undefined ? undefined : Math.round((points * 10_000) / (mostPoints(katas) || 1)) / 100;
  return csv([
    [identity.title, 'Full name', ...katas.map(({ title }) => title), 'Percent'],
    ...results.submissions
      .filter((submission) => identity.of(submission))
      .map((submission) => [
        identity.of(submission),
        studentName(submission),
        ...katas.map((kata) => markFor(submission, kata)),
        percent(totalMark(submission, katas)),
      ]),
  ]);
}

/** The assignment's offline grading worksheet, which needs no roster. Only a Moodle download has its ids. */
export function moodleWorksheetCsv(results: Results): string | undefined {
  const katas = kataColumns(results);
  const rows = results.submissions.flatMap((submission) => {
    const id = submission.student?.moodleParticipantId;
    return id ? [[`Participant ${id}`, studentName(submission), totalMark(submission, katas), '']] : [];
  });
  if (rows.length === 0) return undefined;
  return csv([['Identifier', 'Full name', 'Grade', 'Last modified (grade)'], ...rows]);
}
