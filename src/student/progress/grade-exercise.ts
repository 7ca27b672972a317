import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import type { Work } from '../../grading/intake/work.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { exerciseFolder } from './exercise-folder.ts';
import { inStages } from './in-stages.ts';
import type { Practice } from './open-practice.ts';

/** Grades the student's work on the opened stages of `kata`, and records the verdict. */
export async function gradeExercise(
  { workspace, progress }: Practice,
  kata: Kata,
  engine: Engine,
): Promise<{ result: KataResult; work: Work }> {
  const work = await readKataFolder(exerciseFolder(workspace, kata), kata, engine.limits);
  const result = await inStages(engine, progress).grade({ kata, work, seed: DEFAULT_SEED });
  progress.record(result, work, kata);
  return { result, work };
}
