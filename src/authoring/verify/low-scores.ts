import type { Kata } from '../../grading/catalog/catalog.ts';
import type { CheckSpec } from '../../grading/catalog/manifest.ts';
import type { Engine } from '../../grading/engine/types.ts';
import type { WrongSample } from './read-samples.ts';

/** A wrong sample that scores under a third of the points. */
export interface LowScore {
  name: string;
  score: number;
  maxScore: number;
  /** The checks that it fails. There are none where it hits a limit first. */
  failed: string[];
}

/** Finds where one bug may cost a whole kata. Each sample is taken to fail the check that it names. */
export async function lowScores(
  kata: Kata,
  wrong: readonly WrongSample[],
  engine: Engine,
  seed: number,
): Promise<LowScore[]> {
  // Work that breaks a guard scores 0 by design.
  if (kata.checks.some(({ guard }) => guard)) return [];
  const maxScore = pointsOf(kata.checks);
  const isLow = (checks: readonly CheckSpec[]): boolean => 3 * pointsOf(checks) < maxScore;

  /** The first checks that would reach a third, if those that are still untried pass. */
  function hopes(passes: ReadonlyMap<string, boolean>): CheckSpec[] {
    const hoped: CheckSpec[] = [];
    for (const check of kata.checks) {
      const canRun = !check.explores && check.needs.every((need) => hoped.some(({ id }) => id === need));
      if (isLow(hoped) && canRun && passes.get(check.id) !== false) hoped.push(check);
    }
    return hoped;
  }

  /** Most samples get there within a few checks, so the rest are never run. */
  async function reachesThird({ fails, work }: WrongSample): Promise<boolean> {
    const passes = new Map([[fails, false]]);
    for (let hoped = hopes(passes); !isLow(hoped); hoped = hopes(passes)) {
      const checks = hoped
        .filter(({ id }) => !passes.has(id))
        .map((check) => ({ ...check, needs: check.needs.filter((need) => !passes.has(need)) }));
      const result = await engine.grade({ kata: { ...kata, checks }, work, seed });
      if (result.status !== 'failed') return result.status === 'passed';
      for (const { id, status } of result.checks) passes.set(id, status === 'passed');
    }
    return false;
  }

  const found = await Promise.all(
    wrong.map(async (sample): Promise<LowScore[]> => {
      if (await reachesThird(sample)) return [];
      const { score, checks } = await engine.grade({ kata, work: sample.work, seed });
      const failed = checks.filter(({ status }) => status === 'failed').map(({ id }) => id);
      return 3 * score < maxScore ? [{ name: sample.name, score, maxScore, failed }] : [];
    }),
  );
  return found.flat();
}

function pointsOf(checks: readonly CheckSpec[]): number {
  return checks.reduce((sum, { points }) => sum + points, 0);
}
