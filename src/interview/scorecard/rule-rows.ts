import type { CheckSpec } from '../../grading/catalog/manifest.ts';
import { ruleLabel, ruleTexts } from '../../grading/catalog/rules.ts';
import { isRuleOfFile } from '../../grading/catalog/test-fields.ts';
import type { CheckResult, KataResult } from '../../grading/results/schema.ts';
import { counted } from '../../reports/wording.ts';
import type { TaskReview } from '../review/task-review.ts';
import { type MarkRow, markRow } from './marks.ts';
import { brief, failureText } from './shorten.ts';

export interface RuleRow extends MarkRow {
  number: number;
  /** The drawn bug that the rule reports. */
  planted?: CheckSpec['planted'];
  /** What is behind the rule: the planted bug, or how many guards hold. */
  about?: string;
  /** What cost points at hand-in, and what did only at the deadline. */
  failures: string[];
  mended: string[];
}

const MOST_FAILURES = 5;

export function ruleRows(task: TaskReview): RuleRow[] {
  const { kata, atHandIn } = task;
  const texts = ruleTexts(kata);
  const numbers = [...new Set(kata.checks.map(({ rule }) => rule))].sort(
    (a, b) => (a || Infinity) - (b || Infinity),
  );
  // A lab's results have no number for a test file.
  const ruleOf = ({ id, rule }: CheckResult): number | undefined =>
    kata.lab ? kata.checks.find((spec) => spec.id === id)?.rule : rule;
  return numbers.map((number) => {
    const specs = kata.checks.filter(({ rule }) => rule === number);
    const own = (checks: CheckResult[]): CheckResult[] => checks.filter((check) => ruleOf(check) === number);
    const planted = specs.find((spec) => spec.planted)?.planted;
    const guards = specs.filter(({ guard }) => guard);
    return {
      ...markRow(labelOf(number, texts[number - 1]), [task], ({ rule }) => rule === number),
      number,
      planted,
      about: planted ? plantedText(planted) : guards.length > 0 ? guardsText(guards, atHandIn) : undefined,
      failures: capped(own(atHandIn.checks).flatMap((check) => lossText(check) ?? [])),
      mended: capped(own(mendedLate(task)).map((check) => `Mended after the deadline. ${lossText(check)}`)),
    };
  });
}

/** The checks that cost points at the deadline, as they went then, and passed at hand-in. */
export function mendedLate({
  atDeadline,
  atHandIn,
}: Pick<TaskReview, 'atDeadline' | 'atHandIn'>): CheckResult[] {
  const passed = new Set(atHandIn.checks.filter(({ status }) => status === 'passed').map(({ id }) => id));
  return atDeadline?.checks.filter((check) => passed.has(check.id) && lossText(check)) ?? [];
}

export function plantedText({ title, difficulty, files }: NonNullable<CheckSpec['planted']>): string {
  return `Planted (${difficulty}): ${title.replace(/\.$/, '')}. In ${files.join(', ')}.`;
}

export function guardsText(guards: readonly CheckSpec[], { checks }: KataResult): string {
  const held = checks.filter(
    ({ id, status }) => status === 'passed' && guards.some((guard) => guard.id === id),
  );
  return `${held.length} of ${counted(guards.length, 'guard')} on the rest of the app passed.`;
}

/** Why a check earned nothing. Most that were skipped only wait for a failure that is told itself. */
function lossText(check: CheckResult): string | undefined {
  const { status, title, waitsFor, message = '' } = check;
  if (status === 'failed') return failureText(check);
  if (waitsFor === 'the rest of the app to work as it did')
    return `Passed, but earns nothing while a guard fails: ${title}.`;
  return message.startsWith('Not judged') ? `${title}. ${brief(message)}` : undefined;
}

function capped(texts: string[]): string[] {
  if (texts.length <= MOST_FAILURES + 1) return texts;
  return [...texts.slice(0, MOST_FAILURES), `And ${texts.length - MOST_FAILURES} more.`];
}

function labelOf(rule: number, text: string | undefined): string {
  if (rule === 0) return 'The rules for every kata';
  if (!text) return `Rule ${rule}`;
  return isRuleOfFile(text) ? text : `${rule}. ${ruleLabel(text)}`;
}
