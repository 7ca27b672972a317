import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { backUp, whenFree } from '../../disk/files.ts';
import { briefUpTo, isBriefAtAStage } from '../../grading/catalog/brief-stages.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { linesOf } from '../../grading/catalog/headings.ts';
import { briefOf, paperText } from '../../grading/catalog/rules.ts';
import { readWorkspaceFile } from '../../workspace/workspace-file.ts';
import { exerciseFolder } from './exercise-folder.ts';

export function isPack(workspace: string): boolean {
  return readWorkspaceFile(workspace)?.interview !== undefined;
}

/** In a pack, the README on disk holds the opened stages only. Lines that the candidate added move to its end. */
export function writePackBrief(workspace: string, kata: Kata, stage: number): void {
  const dir = exerciseFolder(workspace, kata);
  const file = path.join(dir, 'README.md');
  if (!kata.stages || !isPack(workspace) || file === kata.paths.brief || !existsSync(dir)) return;
  const [whole, onDisk] = [briefOf(kata), paperText(file)];
  const ours = new Set(kata.stages.flatMap((_, index) => linesOf(briefUpTo(whole, index + 1))));
  const notes = linesOf(onDisk).filter((line) => line.trim() !== '' && !ours.has(line));
  if (onDisk !== '' && !isBriefAtAStage(whole, onDisk)) backUp(workspace, kata.id, dir, ['README.md']);
  const text = briefUpTo(whole, stage) + (notes.length > 0 ? `\n${notes.join('\n')}\n` : '');
  whenFree(() => writeFileSync(file, text));
}
