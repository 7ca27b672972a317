import type { CheckResult, KataResult, Results, SubmissionResult } from '../grading/results/schema.ts';
import { kataColumns, mostPoints, resultFor, totalMark, weakSpots } from './class-summary.ts';
import { checkPartsOnce, type ExplanationPart, partsText, remarkParts, stopParts } from './explanation.ts';
import { codeBlock, markdownText } from './markdown-text.ts';
import { totalsSentence } from './totals.ts';
import { isNotGraded, isNotStarted } from './status.ts';
import {
  CHECK_MARKS,
  counted,
  ruleWords,
  standingWords,
  pointsWords,
  statusWords,
  studentName,
} from './wording.ts';

const MOST_WEAK_SPOTS = 10;
const NO_TOTAL = 'There is no total yet: not everything could be graded.';

/** One submission in full, or a class at a glance. */
export function markdownReport(results: Results): string {
  return markdownPieces(results).join('');
}

/** The report in pieces. It may end after any of them and still be well formed. */
export function markdownPieces(results: Results): string[] {
  const [first, second] = results.submissions;
  const notices = (results.notices ?? []).map((notice) => `- ${markdownText(notice)}\n`);
  const noticePieces = notices.length > 0 ? ['\n## Needs your attention\n\n', ...notices] : [];
  if (first && !second) return [...submissionPieces(first), ...noticePieces];
  const heading = `# React katas: ${counted(results.submissions.length, 'student')}\n`;
  return [heading, ...noticePieces, ...weakSpotPieces(results), ...markPieces(results)];
}

export function submissionPieces(submission: SubmissionResult): string[] {
  const { katas } = submission;
  const standing = standingWords(submission);
  const heading = `# React katas: ${markdownText(studentName(submission))}\n\n`;
  if (katas.length === 0) return [heading, standing && `Nothing was graded (${standing}).\n`];
  return [
    heading,
    `${katas.some(isNotGraded) ? NO_TOTAL : totalsSentence(katas)}${standing && ` (${standing})`}\n\n`,
    header(['Kata', 'Result', 'Points']),
    ...katas.map((kata) =>
      row([markdownText(kata.title), resultWords(kata), isNotGraded(kata) ? 'no mark' : pointsWords(kata)]),
    ),
    ...katas.flatMap(kataPieces),
  ];
}

function kataPieces(kata: KataResult): string[] {
  const anyRan = kata.checks.some(({ status }) => status !== 'skipped');
  const firstFailure = kata.checks.filter(({ status }) => status === 'failed').slice(0, 1);
  const checks = kata.status === 'passed' || !anyRan ? [] : isNotStarted(kata) ? firstFailure : kata.checks;
  const pieces = [
    ...block(stopParts(kata)),
    ...checks.flatMap((check) => checkPieces(check, kata)),
    ...block(remarkParts(kata)),
  ];
  return pieces.length > 0 ? [`\n## ${markdownText(kata.title)}\n`, ...pieces] : [];
}

function checkPieces(check: CheckResult, kata: KataResult): string[] {
  const title = markdownText(check.title);
  const points = `${check.status === 'passed' ? check.points : 0}/${check.points}`;
  const facts = [ruleWords(check), points].filter(Boolean).join(', ');
  const line = `\n${CHECK_MARKS[check.status]} ${check.status === 'failed' ? `**${title}**` : title} (${facts})`;
  if (check.status === 'skipped') return [`${line}. Skipped. ${markdownText(check.message ?? '')}\n`];
  return [`${line}\n`, ...(check.status === 'failed' ? block(checkPartsOnce(check, kata)) : [])];
}

function weakSpotPieces(results: Results): string[] {
  const rows = weakSpots(results, MOST_WEAK_SPOTS).map(({ kata, check, failedBy, reached }) =>
    row([markdownText(kata.title), markdownText(check.title), `${failedBy.length} of ${reached}`]),
  );
  return rows.length > 0
    ? ['\n## What to teach again\n\n', header(['Kata', 'Check', 'Failed by']), ...rows]
    : [];
}

function markPieces(results: Results): string[] {
  const columns = kataColumns(results);
  const titles = columns.map(({ title, maxScore }) => `${markdownText(title)} (${maxScore})`);
  const rows = results.submissions.map((submission) => {
    const standing = standingWords(submission);
    return row([
      markdownText(studentName(submission)) + (standing && ` (${standing})`),
      ...columns.map((column) => markWords(resultFor(submission, column))),
      String(totalMark(submission, columns) ?? 'no mark'),
    ]);
  });
  return ['\n## Marks\n\n', header(['Student', ...titles, `Total (${mostPoints(columns)})`]), ...rows];
}

function resultWords(kata: KataResult): string {
  return `${CHECK_MARKS[kata.status === 'passed' ? 'passed' : isNotGraded(kata) ? 'skipped' : 'failed']} ${statusWords(kata)}`;
}

function markWords(kata: KataResult | undefined): string {
  if (!kata) return '';
  if (kata.status === 'passed') return `✓ ${kata.score}`;
  if (isNotGraded(kata)) return statusWords(kata);
  return kata.status === 'failed' && !isNotStarted(kata)
    ? `${kata.score}`
    : `${kata.score}, ${statusWords(kata)}`;
}

function block(parts: readonly ExplanationPart[]): string[] {
  return parts.length > 0 ? [`\n${codeBlock(partsText(parts))}\n`] : [];
}

function header(cells: readonly string[]): string {
  return row(cells) + row(cells.map(() => '---'));
}

function row(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |\n`;
}
