import type { Kata } from '../../grading/catalog/catalog.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import { DEFAULT_LIMITS } from '../../grading/results/limits.ts';
import { exerciseFolder } from '../../student/progress/exercise-folder.ts';
import { openRecorder } from './recorder.ts';

/** Records every kata as it is on disk. The watch loop grades one at a time, and so misses the others' saves. */
export async function recordAll(workspace: string, katas: readonly Kata[]): Promise<void> {
  const recorder = openRecorder(workspace);
  for (const kata of katas) {
    recorder.save(kata, await readKataFolder(exerciseFolder(workspace, kata), kata, DEFAULT_LIMITS));
  }
}
