import { statSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { isRead } from '../../grading/intake/file-names.ts';
import { MB } from '../../grading/intake/over-limit.ts';
import { DEFAULT_LIMITS } from '../../grading/results/limits.ts';
import { exerciseFolder } from '../../student/progress/exercise-folder.ts';
import { type DiskFile, surveyDisk } from '../survey-disk.ts';

/** The files of a task that a save records: the work and its tests. */
export function taskFiles(workspace: string, kata: Kata): DiskFile[] {
  const counts = (name: string): boolean => isRead(name, true);
  return surveyDisk(exerciseFolder(workspace, kata), counts).files.filter((file) => counts(file.path));
}

export function areWithinLimits(files: readonly Pick<DiskFile, 'size'>[]): boolean {
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  return files.length <= DEFAULT_LIMITS.files && bytes <= DEFAULT_LIMITS.sizeMb * MB;
}

/** When the last of these files of a task was written. One that is gone has the date of the folder that it left. */
export function lastEdit(workspace: string, kata: Kata, names: readonly string[]): number {
  const dateOf = (file: string): number => {
    try {
      return statSync(file).mtimeMs;
    } catch {
      return path.dirname(file) === file ? Date.now() : dateOf(path.dirname(file));
    }
  };
  return Math.max(...names.map((name) => dateOf(path.join(exerciseFolder(workspace, kata), name))));
}
