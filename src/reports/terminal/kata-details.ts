import type { CheckResult, KataResult } from '../../grading/results/schema.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { checkParts, checkPartsOnce, remarkParts, stopParts } from '../explanation.ts';
import { clip } from '../../text/clip.ts';
import { oneLine, skippedWords } from '../wording.ts';
import { checkTitle, waitLines } from './checklist.ts';
import { paragraph } from './paragraph.ts';
import { partLines } from './part-lines.ts';
import type { Style } from './style.ts';

const INDENT = 2;
const LONGEST_GLIMPSE = 160;

/** Every check with its explanation and output: for a kata that is graded alone. */
export function fullDetails(kata: KataResult, style: Style): string[] {
  const anyRan = kata.checks.some(({ status }) => status !== 'skipped');
  const checks = (anyRan ? kata.checks : []).flatMap((check, index) => [
    ...checkLines(kata, check, style),
    ...waitLines(kata, index, style, INDENT + 2),
  ]);
  return [...stopLines(kata, style), ...checks, ...remarkLines(kata, style)];
}

/** Only what went wrong: for a kata among others. */
export function failureDetails(kata: KataResult, style: Style): string[] {
  const failed = kata.checks.filter(({ status }) => status === 'failed');
  const skipped = kata.status === 'failed' ? kata.checks.filter(({ status }) => status === 'skipped') : [];
  const waits = [...new Set(skipped.map(({ message }) => message))].map((reason) => {
    const alike = skipped.filter(({ message }) => message === reason);
    return skippedWords(alike.length, alike[0]!);
  });
  return [
    ...stopLines(kata, style),
    ...failed.flatMap((check) => checkLines(kata, check, style)),
    ...waits.flatMap((text) =>
      paragraph(text, style, { indent: INDENT, label: '○ ', paint: style.colors.dim }),
    ),
    ...remarkLines(kata, style),
  ];
}

/** Where to begin, in two lines: for an untouched starter among others. */
export function firstStep(kata: KataResult, style: Style): string[] {
  const check = kata.checks.find(({ status }) => status === 'failed');
  if (!check) return [];
  const glimpse = (text: string): string => clip(oneLine(text), LONGEST_GLIMPSE).replace(/\.$/, '');
  const { failure, message = '' } = check;
  const found = failure
    ? `Expected ${glimpse(failure.expected)}; saw ${glimpse(failure.saw)}`
    : glimpse(message);
  return [
    ...paragraph(`First: ${check.title}`, style, { indent: INDENT + 2 }),
    ...paragraph(`${found}.`, style, { indent: INDENT + 2, paint: style.colors.dim }),
  ];
}

function checkLines(kata: KataResult, check: CheckResult, style: Style): string[] {
  const title = checkTitle(check, style, INDENT);
  const parts =
    check.status === 'skipped' ? checkParts({ ...check, message: undefined }) : checkPartsOnce(check, kata);
  return [...title, ...partLines(parts, style, INDENT + 2, kataCommand(`hint ${kata.id}`))];
}

function stopLines(kata: KataResult, style: Style): string[] {
  return partLines(stopParts(kata), style, INDENT + 2);
}

function remarkLines(kata: KataResult, style: Style): string[] {
  return partLines(remarkParts(kata), style, INDENT + 2);
}
