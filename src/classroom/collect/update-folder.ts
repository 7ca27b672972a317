import { createHash } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  unlinkSync,
} from 'node:fs';
import path from 'node:path';
import { backUp, renameHeld, whenFree } from '../../disk/files.ts';
import { slashPath } from '../../disk/slash-path.ts';
import { joinNames } from '../../reports/wording.ts';

/** A commit's files: git's hash of each, by path. */
export type Blobs = ReadonlyMap<string, string>;

const MOST_NAMED = 3;

/**
 * Puts the `next` files in the place of a student's folder, which was written from `before`. What a teacher added or
 * edited stays, unless the student has changed that file too. All else that would be lost goes to the backups.
 * Returns notes for the teacher.
 */
export function updateFolder(
  dir: string,
  before: Blobs | undefined,
  next?: { dir: string; blobs: Blobs },
): string[] {
  if (!existsSync(dir)) {
    if (next) renameHeld(next.dir, dir);
    return [];
  }
  // The whole folder goes there first, so that nothing is lost wherever this is stopped.
  const out = path.dirname(dir);
  const backup = backUp(out, path.basename(dir), dir, []);
  rmdirSync(backup);
  renameHeld(dir, backup, dir);
  const where = slashPath(out, backup);
  if (!next) return [`What was collected before is now in ${where}.`];
  try {
    renameHeld(next.dir, dir);
  } catch (error) {
    renameHeld(backup, dir);
    throw error;
  }

  const [edited, displaced]: [string[], string[]] = [[], []];
  const settle = (name: string): void => {
    const [old, now] = [path.join(backup, name), path.join(dir, name)];
    const stats = lstatSync(old);
    const isAnyOurs = (): boolean => [...(before?.keys() ?? [])].some((one) => one.startsWith(`${name}/`));
    if (stats.isDirectory() && (!before || existsSync(now) || isAnyOurs())) {
      for (const inner of readdirSync(old)) settle(path.posix.join(name, inner));
      if (readdirSync(old).length === 0) rmdirSync(old);
      return;
    }
    const blob = stats.isFile() ? blobOf(old) : 'none';
    const [was, is] = [before?.get(name), next.blobs.get(name)];
    if (blob === is || (blob === was && is)) whenFree(() => unlinkSync(old));
    else if (blob === was) return;
    else if (before && (was ? was === is : !existsSync(now)) && moveBack(old, now)) {
      if (was) edited.push(name);
    } else displaced.push(name);
  };
  settle('');
  const parent = path.dirname(backup);
  if (readdirSync(parent).length === 0) rmdirSync(parent);
  return [
    edited.length > 0 && `Your edits to ${joinNames(edited, MOST_NAMED)} were kept, and will be graded.`,
    displaced.length > 0 &&
      `The earlier ${joinNames(displaced, MOST_NAMED)} gave way to this commit: see ${where}.`,
  ].filter((note) => note !== false);
}

/** False where the student now has a file in the place of its folder, or the reverse. */
function moveBack(from: string, to: string): boolean {
  try {
    mkdirSync(path.dirname(to), { recursive: true });
    whenFree(() => renameSync(from, to));
    return true;
  } catch {
    return false;
  }
}

function blobOf(file: string): string {
  const bytes = readFileSync(file);
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
