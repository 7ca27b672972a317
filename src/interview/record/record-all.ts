import type { Kata } from '../../catalog/catalog.ts';
import { readKataFolder } from '../../intake/read-kata-folder.ts';
import { exerciseFolder } from '../../progress/exercise-folder.ts';
import { DEFAULT_LIMITS } from '../../results/limits.ts';
import { openRecorder } from './recorder.ts';

/** Records every kata as it is on disk. The watch loop grades one at a time, and so misses the others' saves. */
export async function recordAll(workspace: string, katas: readonly Kata[]): Promise<void> {
  const recorder = openRecorder(workspace);
  for (const kata of katas) {
    recorder.save(kata.id, await readKataFolder(exerciseFolder(workspace, kata), kata, DEFAULT_LIMITS));
  }
}
