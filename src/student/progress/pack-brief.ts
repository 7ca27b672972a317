import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { backUp, whenFree } from '../../disk/files.ts';
import { briefUpTo, isBriefAtAStage } from '../../grading/catalog/brief-stages.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { briefOf, paperText } from '../../grading/catalog/rules.ts';
import { readWorkspaceFile } from '../../workspace/workspace-file.ts';
import { exerciseFolder } from './exercise-folder.ts';

export function isPack(workspace: string): boolean {
  return readWorkspaceFile(workspace)?.interview !== undefined;
}

/** In a pack, the README on disk holds the opened stages only. One that was written in is backed up first. */
export function writePackBrief(workspace: string, kata: Kata, stage: number): void {
  const dir = exerciseFolder(workspace, kata);
  const file = path.join(dir, 'README.md');
  if (!kata.stages || !isPack(workspace) || file === kata.paths.brief || !existsSync(dir)) return;
  const [whole, onDisk] = [briefOf(kata), paperText(file)];
  if (onDisk !== '' && !isBriefAtAStage(whole, onDisk)) backUp(workspace, kata.id, dir, ['README.md']);
  whenFree(() => writeFileSync(file, briefUpTo(whole, stage)));
}
