import type { Manifest } from './manifest.ts';

export function hasEdgeCheck(checks: readonly { edge?: boolean }[]): boolean {
  return checks.some(({ edge }) => edge);
}

/** What to mend, for each basic check that needs an edge check: it could not run where that one is held back. */
export function edgeNeeds({ id, checks }: Manifest): string[] {
  const edges = checks.filter(({ edge }) => edge).map((check) => check.id);
  return checks.flatMap((check) =>
    check.needs
      .filter((need) => !check.edge && edges.includes(need))
      .map(
        (need) =>
          `Check "${check.id}" needs the edge check "${need}". In graders/${id}/kata.json, take that out of its "needs", or mark it "edge" too.`,
      ),
  );
}
