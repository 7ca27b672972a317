import type { Manifest } from '../catalog/manifest.ts';
import type { RefusalReason } from './refusal-reasons.ts';
import type { CheckResult, KataResult } from './schema.ts';

export interface Stop {
  status: 'invalid' | 'missing' | 'aborted' | 'error';
  reason?: RefusalReason;
  message: string;
  location?: KataResult['location'];
  missingPackages?: string[];
  unread?: boolean;
}

/** Scores the checks that ran. `stop` says why the rest did not; those are listed as skipped. */
export function kataResult(kata: Manifest, ran: readonly CheckResult[], stop?: Stop): KataResult {
  const checks = kata.checks.map(
    ({ id, rule, title, points }): CheckResult =>
      ran.find((check) => check.id === id) ?? {
        id,
        rule,
        title,
        status: 'skipped',
        points,
        message: 'Not run.',
      },
  );
  const passed = checks.filter((check) => check.status === 'passed');
  return {
    id: kata.id,
    title: kata.title,
    status: passed.length === checks.length ? 'passed' : 'failed',
    score: sumPoints(passed),
    maxScore: sumPoints(checks),
    ...stop,
    checks,
  };
}

function sumPoints(checks: readonly CheckResult[]): number {
  return checks.reduce((sum, check) => sum + check.points, 0);
}
