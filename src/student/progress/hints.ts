import type { Kata } from '../../grading/catalog/catalog.ts';
import type { CheckSpec } from '../../grading/catalog/manifest.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import type { Progress } from './progress.ts';

export interface HintLadder {
  check: CheckSpec;
  /** The hints given so far. The first comes with a failure whose cause is not known. */
  given: string[];
}

/** The hints for the check that now fails, if one does. */
export function hintLadder(progress: Progress, kata: Kata, result: KataResult): HintLadder | undefined {
  const failed = result.checks.find(({ status }) => status === 'failed');
  const check = kata.checks.find(({ id }) => id === (failed?.failure?.like ?? failed?.id));
  if (!check || result.status !== 'failed') return undefined;
  const count =
    new Map(Object.entries(progress.of(kata.id).hints)).get(check.id) ?? (failed?.failure?.hint ? 1 : 0);
  return { check, given: check.hints.slice(0, count) };
}

/** Gives one more hint, and remembers that. */
export function climbLadder(progress: Progress, kata: Kata, { check, given }: HintLadder): HintLadder {
  const more = check.hints.slice(0, given.length + 1);
  progress.update(kata.id, { hints: { ...progress.of(kata.id).hints, [check.id]: more.length } });
  return { check, given: more };
}
