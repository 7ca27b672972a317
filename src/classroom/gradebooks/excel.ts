import type { Results, Student, SubmissionResult } from '../../grading/results/schema.ts';
import { kataColumns, markFor, mostPoints, totalMark } from '../../reports/class-summary.ts';
import { isUnstarted, statusWords } from '../../reports/wording.ts';
import { csv } from './csv.ts';

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';

const STUDENT_COLUMNS: [string, keyof Student][] = [
  ['Name', 'name'],
  ['Email', 'email'],
  ['Username', 'username'],
  ['ID number', 'idNumber'],
  ['Section', 'section'],
];

/** A row per student and a column per kata. Whole numbers only, so that no decimal mark is misread. */
export function gradebookCsv(results: Results): string {
  const katas = kataColumns(results);
  const header = [
    'Submission',
    ...STUDENT_COLUMNS.map(([title]) => title),
    ...katas.map(({ id }) => id),
    'Total',
    'Out of',
    'Late',
    'Notes',
  ];
  const rows = results.submissions.map((submission) => [
    submission.id,
    ...STUDENT_COLUMNS.map(([, key]) => submission.student?.[key]),
    ...katas.map((kata) => markFor(submission, kata)),
    totalMark(submission, katas),
    mostPoints(katas),
    submission.late ? 'late' : '',
    notes(submission),
  ]);
  return BYTE_ORDER_MARK + csv([header, ...rows]);
}

function notes({ absent, katas }: SubmissionResult): string {
  if (absent) return 'handed in nothing';
  return katas
    .filter((kata) => isUnstarted(kata) || (kata.status !== 'passed' && kata.status !== 'failed'))
    .map((kata) => `${kata.id}: ${statusWords(kata)}`)
    .join(', ');
}
