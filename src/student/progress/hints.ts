import type { Kata } from '../../grading/catalog/catalog.ts';
import type { CheckSpec } from '../../grading/catalog/manifest.ts';
import type { CheckResult, KataResult } from '../../grading/results/schema.ts';
import { lessonLinks } from '../../text/lesson-links.ts';
import type { Progress } from './progress.ts';

export interface HintLadder {
  check: CheckSpec;
  /** The hints to show. The first comes with a failure whose cause is not known. */
  given: string[];
}

/** The hints for the check that now fails, if one does. Under a known cause they mislead, so none shows unasked. */
export function hintLadder(
  progress: Progress,
  kata: Kata,
  result: KataResult,
  { isAsked = false } = {},
): HintLadder | undefined {
  const check = hintedCheck(kata, result);
  if (!check || result.status !== 'failed') return undefined;
  const unasked = firstFailed(result)?.failure?.hint ? 1 : 0;
  const count = isAsked || unasked > 0 ? Math.max(unasked, askedFor(progress, kata, check)) : 0;
  return { check, given: check.hints.slice(0, count) };
}

/** Brings back the hints that were asked for earlier, or else gives one more and remembers that. */
export function climbLadder(progress: Progress, kata: Kata, { check, given }: HintLadder): HintLadder {
  const more = check.hints.slice(0, Math.max(given.length + 1, askedFor(progress, kata, check)));
  progress.update(kata.id, { hints: { ...progress.of(kata.id).hints, [check.id]: more.length } });
  return { check, given: more };
}

/** Whether the check that now fails has a hint beyond the one that comes with its failure. */
export function hasSecondHint(kata: Kata, result: KataResult): boolean {
  return hintedCheck(kata, result)?.hints[1] !== undefined;
}

/** The heading of the lesson that the latest of these hints points to. */
export function lessonAnchor(ladder: HintLadder | undefined): string | undefined {
  return ladder?.given.flatMap(lessonLinks).at(-1)?.anchor;
}

function firstFailed({ checks }: KataResult): CheckResult | undefined {
  return checks.find(({ status }) => status === 'failed');
}

function hintedCheck(kata: Kata, result: KataResult): CheckSpec | undefined {
  const failed = firstFailed(result);
  return kata.checks.find(({ id }) => id === (failed?.failure?.like ?? failed?.id));
}

function askedFor(progress: Progress, kata: Kata, check: CheckSpec): number {
  return new Map(Object.entries(progress.of(kata.id).hints)).get(check.id) ?? 0;
}
