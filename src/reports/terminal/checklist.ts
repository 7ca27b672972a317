import type { CheckResult, KataResult } from '../../grading/results/schema.ts';
import { CHECK_MARKS, ruleWords, skippedWords } from '../wording.ts';
import { paragraph } from './paragraph.ts';
import type { Style } from './style.ts';

/** Below this width, a rule's number would push most titles onto a second line. */
const ROOM_FOR_RULES = 60;

/** A line per check. Skipped checks say what they wait for. */
export function checklist(kata: KataResult, style: Style): string {
  return kata.checks
    .flatMap((check, index) => [...checkTitle(check, style, 0), ...waitLines(kata, index, style, 2)])
    .join('\n');
}

export function checkTitle(check: CheckResult, style: Style, indent: number): string[] {
  const { green, red, dim, bold } = style.colors;
  return paragraph(check.title, style, {
    indent,
    label: `${CHECK_MARKS[check.status]} `,
    paintLabel: { passed: green, failed: red, skipped: dim }[check.status],
    paint: { passed: String, failed: bold, skipped: dim }[check.status],
    aside: style.width >= ROOM_FOR_RULES ? ruleWords(check) : '',
  });
}

/** Why a check was skipped, said once under a run of checks that share the reason. */
export function waitLines(kata: KataResult, index: number, style: Style, indent: number): string[] {
  const waitsWith = (check: CheckResult | undefined): string | undefined =>
    check?.status === 'skipped' ? check.message : undefined;
  const reason = waitsWith(kata.checks[index]);
  if (kata.status !== 'failed' || !reason || waitsWith(kata.checks[index + 1]) === reason) return [];
  let run = 1;
  while (waitsWith(kata.checks[index - run]) === reason) run++;
  return paragraph(skippedWords(run, kata.checks[index]!), style, { indent, paint: style.colors.dim });
}
