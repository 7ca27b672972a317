import path from 'node:path';
import { zipSync } from 'fflate';
import type { Kata } from '../grading/catalog/catalog.ts';
import { diskFolder } from '../grading/intake/disk-folder.ts';
import { readWork } from '../grading/intake/read-work.ts';
import { DEFAULT_LIMITS } from '../grading/results/limits.ts';
import { exerciseFolder } from '../student/progress/exercise-folder.ts';
import { UsageError } from '../text/usage-error.ts';
import { copyOf, type FileSet } from '../workspace/file-set.ts';
import { WORKSPACE_FILE } from '../workspace/workspace-file.ts';
import { RECORD } from './record/events.ts';
import { recordAll } from './record/record-all.ts';
import { openRecorder } from './record/recorder.ts';

/** The candidate's work and record as a zip, laid out as the pack is. `warnings` name what cannot be graded. */
export async function packHandIn(
  workspace: string,
  katas: readonly Kata[],
): Promise<{ zip: Uint8Array; warnings: string[] }> {
  const files: FileSet = [];
  const warnings: string[] = [];
  for (const kata of katas) {
    // The files go in as they are on disk, so that work which cannot be graded can still be read.
    const work = await readWork(
      diskFolder(exerciseFolder(workspace, kata)),
      kata,
      DEFAULT_LIMITS,
      (raw, bulk) => {
        warnings.push(...bulk.map((note) => `exercises/${kata.id}: ${note}`));
        for (const [name, bytes] of raw) files.push([`exercises/${kata.id}/${name}`, bytes]);
        return raw;
      },
    );
    if (!('refusal' in work)) continue;
    if (work.refusal.status === 'aborted') {
      throw new UsageError(
        `exercises/${kata.id} holds more than ${DEFAULT_LIMITS.files} files or ${DEFAULT_LIMITS.sizeMb} MB. ` +
          'Move out what the task does not need, then hand in again.',
      );
    }
    warnings.push(`exercises/${kata.id} cannot be graded as it is. ${work.refusal.message}`);
  }
  await recordAll(workspace, katas);
  openRecorder(workspace).mark('hand-in');
  for (const name of [WORKSPACE_FILE, RECORD.folder]) files.push(...copyOf(path.join(workspace, name), name));
  return {
    zip: zipSync(Object.fromEntries(files.map(([name, content]) => [name, Buffer.from(content)]))),
    warnings,
  };
}
