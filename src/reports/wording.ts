import type { CheckResult, KataResult, SourceLocation, SubmissionResult } from '../grading/results/schema.ts';
import { isExcused, isLate, isNotStarted } from './status.ts';

export const CHECK_MARKS: Record<CheckResult['status'], string> = { passed: '✓', failed: '✗', skipped: '○' };

const STATUS_WORDS: Record<KataResult['status'], string> = {
  passed: 'passed',
  failed: 'failed',
  invalid: 'does not build',
  missing: 'missing',
  aborted: 'stopped at a limit',
  error: 'grader error',
};

/** A kata's status as people read it. */
export function statusWords(kata: KataResult): string {
  if (kata.unread || kata.missingPackages || kata.reason === 'needs-browser') return 'not graded';
  if (isNotStarted(kata)) return 'not started';
  if (!kata.review) return STATUS_WORDS[kata.status];
  return `${kata.status === 'passed' ? 'finished' : 'not finished'}, ${counted(kata.review.comments.length, 'comment')}`;
}

/** Such as `3/5`. A review has no points. */
export function pointsWords({ score, maxScore }: KataResult): string {
  return maxScore > 0 ? `${score}/${maxScore}` : 'no points';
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
