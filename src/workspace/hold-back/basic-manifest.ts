import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Manifest } from '../../grading/catalog/manifest.ts';
import { UsageError } from '../../text/usage-error.ts';

/** A kata's manifest without edge checks and follow-up questions. A candidate gets no hints either. */
export function basicManifest({ paths: _paths, ...manifest }: Kata, { hints = false } = {}): Manifest {
  const edges = new Map(manifest.checks.filter(({ edge }) => edge).map((check) => [check.id, check]));
  const basicNeeds = (id: string): string[] => edges.get(id)?.needs.flatMap(basicNeeds) ?? [id];
  const checks = manifest.checks
    .filter(({ edge }) => !edge)
    .map((check) => ({
      ...check,
      needs: [...new Set(check.needs.flatMap(basicNeeds))],
      hints: hints ? check.hints : [],
    }));
  if (checks.length === 0) {
    throw new UsageError(
      `Every check of "${manifest.id}" is an edge check, so none would be left to run. ` +
        `Take "edge" off at least one in graders/${manifest.id}/kata.json.`,
    );
  }
  return { ...manifest, checks, followUps: [] };
}
