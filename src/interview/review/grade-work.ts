import type { Engine } from '../../grading/engine/types.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { workHash } from '../../grading/intake/work-hash.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { workWithoutEnv } from '../env-values.ts';
import type { TaskReview } from './task-review.ts';

/**
 * A pack's folder still has its .env values. They are used only where they win points, since a failure may quote them,
 * and never for a replay, which holds the whole page.
 */
export async function gradeWork(
  engine: Engine,
  kata: Kata,
  work: Work,
  seed: number,
  { replays = false } = {},
): Promise<KataResult> {
  const bare = workWithoutEnv(work, kata);
  const result = await engine.grade({ kata, work: bare, seed, replays });
  if (result.status === 'passed' || workHash(bare) === workHash(work)) return result;
  const whole = await engine.grade({ kata, work, seed });
  return whole.score > result.score ? whole : result;
}

/** Whether a save has the files that were handed in. The record has none of their .env values. */
export function isHandedIn(saved: Work, { kata, work }: TaskReview): boolean {
  return workHash(saved) === workHash(work) || workHash(saved) === workHash(workWithoutEnv(work, kata));
}
