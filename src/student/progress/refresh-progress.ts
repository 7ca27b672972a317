import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { graderFingerprint } from '../../grading/engine/fingerprint.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import { workHash } from '../../grading/intake/work-hash.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import type { Limits } from '../../grading/results/schema.ts';
import { exerciseFolder } from './exercise-folder.ts';
import type { Practice } from './open-practice.ts';

export type Standing = 'passed' | 'started' | 'not-started';

/**
 * Where each kata stands, by id. Work that changed since its last verdict, or whose pass an older grader gave, is graded, which is also how lost
 * progress is rebuilt. `engine` is called only then.
 */
export async function refreshProgress(
  { workspace, katas, progress }: Practice,
  limits: Limits,
  engine: () => Engine | Promise<Engine>,
): Promise<Map<string, Standing>> {
  async function standing(kata: Kata): Promise<Standing> {
    const work = await readKataFolder(exerciseFolder(workspace, kata), kata, limits);
    if ('refusal' in work || work.untouched) {
      if (progress.of(kata.id).passed) progress.update(kata.id, { passed: false, graded: undefined });
      return 'refusal' in work ? 'started' : 'not-started';
    }
    const { graded, grader, passed } = progress.of(kata.id);
    if (graded !== workHash(work) || (passed && grader !== graderFingerprint(kata))) {
      progress.record(
        await (await engine()).grade({ kata, work, seed: DEFAULT_SEED, bail: true }),
        work,
        kata,
      );
    }
    return progress.of(kata.id).passed ? 'passed' : 'started';
  }
  return new Map(await Promise.all(katas.map(async (kata) => [kata.id, await standing(kata)] as const)));
}
