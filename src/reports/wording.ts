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

export function isUnstarted(kata: KataResult): boolean {
  return kata.untouched === true && kata.status === 'failed';
}

/** A kata's status as people read it. */
export function statusWords(kata: KataResult): string {
  return isUnstarted(kata) ? 'not started' : STATUS_WORDS[kata.status];
}

/** `rule 2`; nothing for the rules that every kata shares. */
export function ruleWords({ rule }: Pick<CheckResult, 'rule'>): string {
  return rule === 0 ? '' : `rule ${rule}`;
}

export function skippedWords(count: number, reason: string): string {
  return `${counted(count, 'check')} skipped. ${reason.replace(/^Waits\b/, count === 1 ? 'It waits' : 'They wait')}`;
}

export function placeWords({ file, line, column }: SourceLocation): string {
  return `${file}:${line}:${column}`;
}

export function studentName({ id, student }: SubmissionResult): string {
  return student?.name || id;
}

export function nameList(submissions: readonly SubmissionResult[], most = 10): string {
  const more = submissions.length > most ? ` and ${submissions.length - most} more` : '';
  return oneLine(submissions.slice(0, most).map(studentName).join(', ')) + more;
}

/** `late`, `handed in nothing`, or nothing. */
export function standingWords({ absent, late }: SubmissionResult): string {
  return absent ? 'handed in nothing' : late ? 'late' : '';
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** At most `most` UTF-16 units, ending in an ellipsis where text was cut. */
export function clip(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
