import type { Results, Student, SubmissionResult } from '../../grading/results/schema.ts';
import { kataColumns, markFor, mostPoints, totalMark } from '../../reports/class-summary.ts';
import { isLate, isNotStarted } from '../../reports/status.ts';
import { standingWords, statusWords } from '../../reports/wording.ts';
import { gradeOf } from '../scoring/moves.ts';
import { type Cell, csv } from './csv.ts';
import { xlsx } from './xlsx.ts';

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';

const STUDENT_COLUMNS: [string, keyof Student][] = [
  ['Name', 'name'],
  ['Email', 'email'],
  ['Username', 'username'],
  ['ID number', 'idNumber'],
  ['Section', 'section'],
];

export function gradebookCsv(results: Results): string {
  return BYTE_ORDER_MARK + csv(gradebookRows(results));
}

export function gradebookXlsx(results: Results): Promise<Uint8Array> {
  return xlsx('Gradebook', gradebookRows(results));
}

/** A row per student and a column per kata. With a course, each assignment's mark follows. */
function gradebookRows(results: Results): Cell[][] {
  const katas = kataColumns(results);
  const header = [
    'Submission',
    ...STUDENT_COLUMNS.map(([title]) => title),
    ...katas.map(({ id }) => id),
    'Total',
    'Out of',
    'Late',
    'Notes',
    ...(results.course?.assignments ?? []).flatMap(({ name }, at) => [
      name,
      `${name}: from the grader`,
      `${name}: how`,
      `${name}: comment`,
      ...(results.submissions[0]?.marks?.[at]?.rubric ?? []).map((part) => `${name}: ${part.name}`),
    ]),
  ];
  const rows = results.submissions.map((submission) => [
    submission.id,
    ...STUDENT_COLUMNS.map(([, key]) => submission.student?.[key]),
    ...katas.map((kata) => markFor(submission, kata)),
    totalMark(submission, katas),
    mostPoints(katas),
    isLate(submission) ? 'late' : '',
    notes(submission),
    ...(submission.marks ?? []).flatMap((mark) => [
      gradeOf(mark),
      mark.earned,
      mark.steps.join(' '),
      mark.comment,
      ...(mark.rubric ?? []).map((part) => part.points),
    ]),
  ]);
  return [header, ...rows];
}

function notes(submission: SubmissionResult): string {
  const standing = standingWords(submission);
  if (submission.absent) return standing;
  const odd = submission.katas
    .filter((kata) => isNotStarted(kata) || (kata.status !== 'passed' && kata.status !== 'failed'))
    .map((kata) => `${kata.id}: ${statusWords(kata)}`);
  return [standing !== 'late' && standing, ...odd].filter(Boolean).join(', ');
}
