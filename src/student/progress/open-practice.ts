import { existsSync } from 'node:fs';
import { type Kata, loadCatalog } from '../../grading/catalog/catalog.ts';
import { findWorkspace } from '../../grading/catalog/roots.ts';
import { gradersRoot } from '../../grading/catalog/trust.ts';
import { exerciseFolder } from './exercise-folder.ts';
import { openProgress, type Progress } from './progress.ts';

/** One student's workspace. */
export interface Practice {
  workspace: string;
  catalog: Kata[];
  /** The catalog's katas that have a folder in `exercises/`. */
  katas: Kata[];
  progress: Progress;
}

export function openPractice(
  workspace: string = findWorkspace(),
  warn?: (message: string) => void,
): Practice {
  const catalog = loadCatalog(gradersRoot(workspace));
  const katas = catalog.filter((kata) => existsSync(exerciseFolder(workspace, kata)));
  return { workspace, catalog, katas, progress: openProgress(workspace, warn) };
}
