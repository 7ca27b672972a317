import type { Kata } from '../../grading/catalog/catalog.ts';
import { kataUpTo } from '../../grading/catalog/stages.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { graderFingerprint } from '../../grading/engine/fingerprint.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import { runsTestFiles } from '../../grading/intake/starter.ts';
import { workHash } from '../../grading/intake/work-hash.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import type { BrowserMode, Limits } from '../../grading/results/schema.ts';
import { exerciseFolder } from './exercise-folder.ts';
import type { Practice } from './open-practice.ts';
import type { KataProgress } from './progress-file.ts';

export type Standing = 'passed' | 'started' | 'not-started';

/**
 * Where each kata stands, by id. Work is graded if it changed since its last verdict, if an older grader gave its pass,
 * or if the emulator gave a verdict that is now a browser's to give. That is also how lost progress is rebuilt.
 * `engine` is called only for those.
 */
export async function refreshProgress(
  { workspace, katas, progress }: Omit<Practice, 'catalog'>,
  { limits, browser = 'auto' }: { limits: Limits; browser?: BrowserMode },
  engine: () => Engine | Promise<Engine>,
): Promise<Map<string, Standing>> {
  async function awaitsBrowser(kata: Kata, { judge, passed }: KataProgress): Promise<boolean> {
    if (judge !== 'emulator' || browser === 'off') return false;
    if (browser === 'auto' && (passed || runsTestFiles(kata))) return false;
    return (await (await engine()).judging()).mode !== 'off';
  }

  async function standing(kata: Kata): Promise<Standing> {
    const work = await readKataFolder(exerciseFolder(workspace, kata), kata, limits);
    if ('refusal' in work || work.untouched) {
      if (progress.of(kata.id).passed) progress.update(kata.id, { passed: false, graded: undefined });
      return 'refusal' in work ? 'started' : 'not-started';
    }
    const last = progress.of(kata.id);
    const hasChanged =
      last.graded !== workHash(work) ||
      (kata.stages !== undefined && last.stage === undefined) ||
      (last.passed && last.grader !== graderFingerprint(kata));
    if (hasChanged || (await awaitsBrowser(kata, last))) {
      // The first failure lies in the stage that the work has reached.
      progress.record(
        await (
          await engine()
        ).grade({
          kata: kata.stages ? kataUpTo(kata, Infinity) : kata,
          work,
          seed: DEFAULT_SEED,
          bail: true,
        }),
        work,
        kata,
      );
    }
    return progress.of(kata.id).passed ? 'passed' : 'started';
  }
  return new Map(await Promise.all(katas.map(async (kata) => [kata.id, await standing(kata)] as const)));
}
