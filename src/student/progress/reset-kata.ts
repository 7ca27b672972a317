import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { UsageError } from '../../text/usage-error.ts';
import { exerciseFolder } from './exercise-folder.ts';
import { backUp, copyTree, isCopyOf, removeTree } from '../../disk/files.ts';
import type { Practice } from './open-practice.ts';

const BRIEF = 'README.md';

/** Puts the starter back, and returns a sentence that says where the old work is, if there was any. */
export function resetKata({ workspace, progress }: Practice, kata: Kata): string {
  if (!existsSync(kata.paths.starter)) {
    throw new UsageError(`graders/${kata.id}/starter/ is missing, so nothing was reset. Restore it first.`);
  }
  const dir = exerciseFolder(workspace, kata);
  mkdirSync(dir, { recursive: true });
  const names = readdirSync(dir).filter((name) => name !== BRIEF);
  const isUntouched = names.every((name) =>
    isCopyOf(path.join(dir, name), path.join(kata.paths.starter, name)),
  );
  const backup = isUntouched ? '' : backUp(workspace, kata.id, dir, names);
  for (const name of names) removeTree(path.join(dir, name));
  copyTree(kata.paths.starter, dir);
  if (!existsSync(path.join(dir, BRIEF)) && existsSync(kata.paths.brief)) {
    copyTree(kata.paths.brief, path.join(dir, BRIEF));
  }
  progress.update(kata.id, { passed: false, graded: undefined, hints: {} });
  const kept = backup && ` Your work is kept in ${path.relative(workspace, backup)}`;
  return `${kata.title} is back to its starter.${kept}`;
}
