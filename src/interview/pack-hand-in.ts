import path from 'node:path';
import type { Kata } from '../grading/catalog/catalog.ts';
import { diskFolder } from '../grading/intake/disk-folder.ts';
import { readWork } from '../grading/intake/read-work.ts';
import type { Files } from '../grading/intake/work.ts';
import { DEFAULT_LIMITS } from '../grading/results/limits.ts';
import { jsonText } from '../reports/json.ts';
import { joinNames } from '../reports/wording.ts';
import { exerciseFolder } from '../student/progress/exercise-folder.ts';
import { UsageError } from '../text/usage-error.ts';
import { copyOf, type FileSet } from '../workspace/file-set.ts';
import { WORKSPACE_FILE } from '../workspace/workspace-file.ts';
import { filesWithoutEnv, stoodIn, workWithoutEnv } from './env-values.ts';
import { gatherPapers } from './papers/gather-papers.ts';
import { LEFT_OUT_FILE } from './papers/left-out.ts';
import { recordAll } from './record/record-all.ts';
import { recordFiles } from './record/record-files.ts';
import { openRecorder } from './record/recorder.ts';
import type { LeftOut } from './survey-disk.ts';
import { zipFiles } from './zip-files.ts';

/**
 * The candidate's work and record as a zip, laid out as the pack is. `warnings` name what cannot be graded as they
 * saw it, and `emptied` the .env files that lost their values. `papers` are their notes, tests and transcripts.
 */
export async function packHandIn(
  workspace: string,
  katas: readonly Kata[],
): Promise<{ zip: Uint8Array; warnings: string[]; emptied: string[]; papers: string[]; leftOut: LeftOut[] }> {
  const files: FileSet = [];
  const warnings: string[] = [];
  const emptied: string[] = [];
  for (const kata of katas) {
    // The files go in as they are on disk, so that work which cannot be graded can still be read.
    let onDisk: Files = new Map();
    const work = await readWork(
      diskFolder(exerciseFolder(workspace, kata)),
      kata,
      DEFAULT_LIMITS,
      (raw, bulk) => {
        warnings.push(...bulk.map((note) => `exercises/${kata.id}: ${note}`));
        return (onDisk = raw);
      },
    );
    for (const [name, bytes] of filesWithoutEnv(onDisk, work, kata)) {
      files.push([`exercises/${kata.id}/${name}`, bytes]);
      if (bytes !== onDisk.get(name)) emptied.push(`exercises/${kata.id}/${name}`);
    }
    const names = joinNames(stoodIn(workWithoutEnv(work, kata)), 10);
    if (names) {
      warnings.push(
        `exercises/${kata.id} will be graded with a stand-in for ${names}. ` +
          'If the task needs the real value, and it is no secret, put it in your code and hand in again.',
      );
    }
    if (!('refusal' in work)) continue;
    if (work.refusal.status === 'aborted') {
      throw new UsageError(
        `exercises/${kata.id} holds more than ${DEFAULT_LIMITS.files} files or ${DEFAULT_LIMITS.sizeMb} MB. ` +
          'Move out what the task does not need, then hand in again.',
      );
    }
    warnings.push(`exercises/${kata.id} cannot be graded as it is. ${work.refusal.message}`);
  }
  const {
    papers,
    leftOut,
    files: more,
  } = gatherPapers(workspace, katas, new Set(files.map(([name]) => name)));
  files.push(...more, [LEFT_OUT_FILE, jsonText(leftOut)]);
  await recordAll(workspace, katas);
  openRecorder(workspace).mark('hand-in');
  const about = copyOf(path.join(workspace, WORKSPACE_FILE), WORKSPACE_FILE);
  return {
    zip: zipFiles([...files, ...about, ...recordFiles(workspace, katas)]),
    warnings,
    emptied,
    papers,
    leftOut,
  };
}
