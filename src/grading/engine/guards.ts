import type { Manifest } from '../catalog/manifest.ts';
import type { KataResult } from '../results/schema.ts';
import { waitingCheck } from './check-result.ts';

/** Work that breaks what a guard covers earns nothing until that is mended. The guard is not named: it may be held back. */
export function withGuards({ checks: specs }: Manifest, result: KataResult): KataResult {
  if (specs.every(({ guard }, at) => !guard || result.checks[at]!.status === 'passed')) return result;
  const checks = result.checks.map((check, at) =>
    check.status === 'passed' && check.points > 0
      ? { ...check, ...waitingCheck(specs[at]!, 'the rest of the app to work as it did') }
      : check,
  );
  return { ...result, checks, score: 0 };
}
