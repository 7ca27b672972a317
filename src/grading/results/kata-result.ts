import { plainHint } from '../../text/lesson-links.ts';
import { hasEdgeCheck } from '../catalog/edge-checks.ts';
import type { CheckSpec, Manifest } from '../catalog/manifest.ts';
import { isRuleOfFile } from '../catalog/test-fields.ts';
import type { RefusalReason } from './refusal-reasons.ts';
import type { CheckResult, KataResult } from './schema.ts';

export interface Stop {
  status: 'invalid' | 'missing' | 'aborted' | 'error';
  reason?: RefusalReason;
  message: string;
  inEdge?: true;
  location?: KataResult['location'];
  missingPackages?: string[];
  unlistedPackages?: string[];
  unread?: boolean;
}

/** Scores the checks that ran. `stop` says why the rest did not; those are listed as skipped. */
export function kataResult(kata: Manifest, ran: readonly CheckResult[], stop?: Stop): KataResult {
  const checks = kata.checks.map((spec): CheckResult => {
    const { id, rule, title, points, edge } = spec;
    const notRun: CheckResult = { id, rule, title, status: 'skipped', points, message: 'Not run.' };
    const found = withPlainHint(ran.find((check) => check.id === id) ?? notRun);
    // A lab's brief has no such rule.
    const result = kata.lab && isRuleOfFile(kata.rules[rule - 1] ?? '') ? { ...found, rule: 0 } : found;
    if (edge) return { ...result, edge };
    return meetsEdge(kata, spec) ? { ...result, afterEdge: true } : result;
  });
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

/** Results are read where no link into a lesson can be followed. */
function withPlainHint(check: CheckResult): CheckResult {
  const { failure } = check;
  return failure?.hint ? { ...check, failure: { ...failure, hint: plainHint(failure.hint) } } : check;
}

/** Whether the work can have an edge check's data during this check. StrictMode's check repeats other checks. */
export function meetsEdge({ checks }: Manifest, spec: CheckSpec): boolean {
  return spec.edge || (spec.id === 'strict-mode' && hasEdgeCheck(checks));
}

export function sumPoints(checks: readonly CheckResult[]): number {
  return checks.reduce((sum, check) => sum + check.points, 0);
}
