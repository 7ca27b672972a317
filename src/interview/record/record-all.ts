import { readFileSync } from 'node:fs';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import { toWork } from '../../grading/intake/to-work.ts';
import type { Work } from '../../grading/intake/work.ts';
import { DEFAULT_LIMITS } from '../../grading/results/limits.ts';
import { exerciseFolder } from '../../student/progress/exercise-folder.ts';
import { openRecorder } from './recorder.ts';
import { areWithinLimits, taskFiles } from './task-files.ts';

/**
 * Records every kata as it is on disk. An ordinary folder is in the record before this returns its promise, so it
 * may be called as the process ends. `watched` says that the files were being watched until now.
 */
export async function recordAll(workspace: string, katas: readonly Kata[], watched = false): Promise<void> {
  const recorder = openRecorder(workspace);
  await Promise.all(
    katas.map(async (kata) => {
      const work =
        readAtOnce(workspace, kata) ??
        (await readKataFolder(exerciseFolder(workspace, kata), kata, DEFAULT_LIMITS));
      recorder.save(kata, work, undefined, watched);
    }),
  );
}

/** Nothing where the folder needs intake's care: it has bulk to leave out, or a file that cannot be read. */
function readAtOnce(workspace: string, kata: Kata): Work | undefined {
  const files = taskFiles(workspace, kata);
  if (!areWithinLimits(files)) return undefined;
  try {
    return toWork(new Map(files.map(({ path, location }) => [path, readFileSync(location)])), kata);
  } catch {
    return undefined;
  }
}
