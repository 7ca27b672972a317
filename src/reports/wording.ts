import type { CheckResult, KataResult, SourceLocation, SubmissionResult } from '../grading/results/schema.ts';

export const CHECK_MARKS: Record<CheckResult['status'], string> = { passed: '✓', failed: '✗', skipped: '○' };

const STATUS_WORDS: Record<KataResult['status'], string> = {
  passed: 'passed',
  failed: 'failed',
  invalid: 'does not build',
  missing: 'missing',
  aborted: 'stopped at a limit',
  error: 'grader error',
};

/** Whether its score says nothing of the student, and so must never reach a gradebook as 0. */
export function isUnmarked(kata: KataResult): boolean {
  return kata.status === 'error' || kata.unread === true || kata.missingPackages !== undefined;
}

export function isUnstarted(kata: KataResult): boolean {
  return kata.untouched === true && kata.status === 'failed';
}

/** There is no work, or only the starter. */
export function isUntried(kata: KataResult): boolean {
  return kata.status === 'missing' || isUnstarted(kata);
}

/** A kata's status as people read it. */
export function statusWords(kata: KataResult): string {
  if (kata.unread || kata.missingPackages) return 'not graded';
  return isUnstarted(kata) ? 'not started' : STATUS_WORDS[kata.status];
}

/** `rule 2`; nothing for the rules that every kata shares. */
export function ruleWords({ rule }: Pick<CheckResult, 'rule'>): string {
  return rule === 0 ? '' : `rule ${rule}`;
}

export function skippedWords(count: number, { waitsFor, message = '' }: CheckResult): string {
  const why = waitsFor ? `${count === 1 ? 'It waits' : 'They wait'} for ${waitsFor}.` : message;
  return `${counted(count, 'check')} skipped. ${why}`;
}

export function placeWords({ file, line, column }: SourceLocation): string {
  return `${file}:${line}:${column}`;
}

export function studentName({ id, student }: SubmissionResult): string {
  return student?.name || id;
}

export function nameList(submissions: readonly SubmissionResult[], most = 10): string {
  return oneLine(joinNames(submissions.map(studentName), most));
}

export function joinNames(names: readonly string[], most: number): string {
  const shown = names.slice(0, most);
  const more = names.length > most ? ` and ${names.length - most} more` : '';
  // An LMS writes "Quill, Ada".
  return shown.join(shown.some((name) => name.includes(',')) ? '; ' : ', ') + more;
}

/** By the course's due date where the time is known, and otherwise as the LMS says. */
export function isLate({ late, marks }: SubmissionResult): boolean {
  return marks?.some(({ daysLate }) => (daysLate === undefined ? late : daysLate > 0)) ?? late ?? false;
}

export function isExcused({ excused, marks = [] }: SubmissionResult): boolean {
  return excused ?? (marks.length > 0 && marks.every((mark) => mark.excused));
}

/** Such as `late` or `handed in nothing`; usually nothing. */
export function standingWords(submission: SubmissionResult): string {
  const { absent, unmatched } = submission;
  if (isExcused(submission)) return 'excused';
  if (unmatched) return 'matched to nobody';
  return absent ? 'handed in nothing' : isLate(submission) ? 'late' : '';
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
