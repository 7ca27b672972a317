import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { UsageError } from '../../text/usage-error.ts';
import { exerciseFolder } from './exercise-folder.ts';
import { backUp, copyTree, isCopyOf, removeTree } from '../../disk/files.ts';
import type { Practice } from './open-practice.ts';
import { isPack, writePackBrief } from './pack-brief.ts';

/** Puts the starter back, and returns a sentence that says where the old work is, if there was any. */
export function resetKata({ workspace, progress }: Practice, kata: Kata): string {
  if (!existsSync(kata.paths.starter)) {
    throw new UsageError(`graders/${kata.id}/starter/ is missing, so nothing was reset. Restore it first.`);
  }
  const dir = exerciseFolder(workspace, kata);
  mkdirSync(dir, { recursive: true });
  const papers = [kata.paths.brief, kata.paths.lesson];
  const names = readdirSync(dir).filter((name) => !papers.some((paper) => path.basename(paper) === name));
  const isUntouched = names.every((name) =>
    isCopyOf(path.join(dir, name), path.join(kata.paths.starter, name)),
  );
  const backup = isUntouched ? '' : backUp(workspace, kata.id, dir, names);
  for (const name of names) removeTree(path.join(dir, name));
  copyTree(kata.paths.starter, dir);
  // A candidate has read the opened stages, so they stay open.
  const stage = kata.stages && isPack(workspace) ? progress.stage(kata) : undefined;
  if (stage) writePackBrief(workspace, kata, stage);
  for (const paper of papers.filter(existsSync)) {
    const copy = path.join(dir, path.basename(paper));
    if (!existsSync(copy)) copyTree(paper, copy);
  }
  progress.update(kata.id, { passed: false, graded: undefined, hints: {}, stage });
  const kept = backup && ` Your work is kept in ${path.relative(workspace, backup)}`;
  return `${kata.title} is back to its starter.${kept}`;
}
