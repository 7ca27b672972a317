import type { KataResult } from '../../grading/results/schema.ts';

/** Replays are bulky, so results that are stored or printed hold none. */
export function withoutReplays(kata: KataResult): KataResult {
  const checks = kata.checks.map((check) => {
    if (!check.failure) return check;
    const { replay: _replay, ...failure } = check.failure;
    return { ...check, failure };
  });
  return { ...kata, checks };
}
