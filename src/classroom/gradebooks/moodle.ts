import type { SubmissionResult } from '../../grading/results/schema.ts';
import { studentName } from '../../reports/wording.ts';
import { twoPlaces } from '../scoring/two-places.ts';
import { matched } from '../standing.ts';
import type { ImportColumn } from './import-columns.ts';
import { filesOfWholeRows } from './whole-rows.ts';

interface MoodleIdentity {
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
export function moodleIdentity(submissions: readonly SubmissionResult[]): MoodleIdentity {
  const known = (identity: MoodleIdentity): number => submissions.filter((one) => identity.of(one)).length;
  const best = IDENTITIES.reduce((leader, identity) => (known(identity) > known(leader) ? identity : leader));
  return known(best) > 0 ? best : BY_SUBMISSION_ID;
}

/** Moodle's gradebook import, by file name. One blank identity would abort it all, and it cannot excuse. */
export function moodleFiles(
  submissions: readonly SubmissionResult[],
  columns: readonly ImportColumn[],
): Record<string, string> {
  const identity = moodleIdentity(submissions);
  const heads = [
    { lead: [identity.title, 'Full name'], marks: [...columns.map(({ title }) => title), 'Percent'] },
  ];
  const rows = matched(submissions).flatMap((submission) => {
    const marks = columns
      .map(({ grades }) => grades.get(submission.id))
      .map((grade) => (grade === 'EX' ? undefined : grade));
    if (!identity.of(submission) || marks.every((mark) => mark === undefined)) return [];
    return {
      lead: [identity.of(submission), studentName(submission)],
      marks: [...marks, shareOf(submission, columns, 100)],
    };
  });
  return filesOfWholeRows('moodle', heads, rows);
}

/** A student's share of all the points, out of `most`, once every column has a number. */
export function shareOf(
  { id }: SubmissionResult,
  columns: readonly ImportColumn[],
  most: number,
): number | undefined {
  const marks = columns.map(({ grades }) => grades.get(id));
  if (!marks.every((mark) => typeof mark === 'number')) return undefined;
  return twoPlaces((most * marks.reduce((sum, mark) => sum + mark, 0)) / (totalPoints(columns) || 1));
}

export function totalPoints(columns: readonly ImportColumn[]): number {
  return columns.reduce((sum, { outOf }) => sum + outOf, 0);
}
