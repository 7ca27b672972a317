import type { Kata } from '../../grading/catalog/catalog.ts';
import { firstUnpassed, kataUpTo } from '../../grading/catalog/stages.ts';
import type { Engine, Job } from '../../grading/engine/types.ts';
import type { KataResult } from '../../grading/results/schema.ts';

/** The last stage that is open after this result. One that has opened stays open. */
export function stageAfter(kata: Kata, { checks }: KataResult, opened: number): number {
  if (!kata.stages) return 1;
  const passed = checks.filter(({ status }) => status === 'passed').map(({ id }) => id);
  return Math.max(opened, firstUnpassed(kata, passed));
}

export function stageNews({ stages }: Kata, opened: number): string {
  return `Stage ${opened - 1} passed! Stage ${opened} of ${stages?.length} is open.`;
}

const staged = new WeakSet<Engine>();

/**
 * An engine that runs the checks of a kata's opened stages only. Where they all pass, it goes on to the next. One that
 * does so already is given back, so that the loop and its preview share each grading.
 */
export function inStages(engine: Engine, progress: { stage(kata: Kata): number }): Engine {
  if (staged.has(engine)) return engine;
  async function grade(job: Job): Promise<KataResult> {
    const { kata } = job;
    // A job that stops at its first failure stops in the right stage by itself.
    if (!kata.stages || job.bail) return engine.grade(job);
    let stage = Math.max(progress.stage(kata), firstUnpassed(kata, []));
    for (let { onPartial } = job; ; onPartial = undefined) {
      const result = await engine.grade({ ...job, kata: kataUpTo(kata, stage), onPartial });
      const next = stageAfter(kata, result, stage);
      if (next === stage) return result;
      stage = next;
    }
  }
  const made = Object.assign(Object.create(engine) as Engine, { grade });
  staged.add(made);
  return made;
}
