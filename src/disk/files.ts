// In some releases of Node, cpSync and rmSync fail on Windows in a path with an accent (nodejs/node#54476). Use these.
import {
  copyFileSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmdirSync,
  symlinkSync,
  unlinkSync,
} from 'node:fs';
import path from 'node:path';
import { UsageError } from '../text/usage-error.ts';

const HELD = new Set(['EPERM', 'EBUSY', 'EACCES', 'ENOTEMPTY']);
const PAUSES_MS = [20, 50, 100, 200, 400, 800];

/** On Windows a virus scanner, OneDrive or an editor may hold a file for a moment, so a refusal is tried again. */
export function whenFree<Result>(change: () => Result): Result {
  // p-retry has no synchronous form.
  for (const pause of PAUSES_MS) {
    try {
      return change();
    } catch (error) {
      if (!isHeld(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return change();
}

function isHeld(error: unknown): boolean {
  return HELD.has((error as NodeJS.ErrnoException).code ?? '');
}

/** Windows refuses to rename a file that is open. A virus scanner lets go in a moment; Excel does not. */
export function renameHeld(from: string, to: string, shown = to): void {
  try {
    whenFree(() => renameSync(from, to));
  } catch (error) {
    if (!isHeld(error)) throw error;
    throw new UsageError(
      `"${shown}" could not be replaced: it is open in Excel or another program, or you may not change it. Close it, then run the same command again.`,
    );
  }
}

/** A link is copied as a link. */
export function copyTree(from: string, to: string): void {
  const stats = lstatSync(from);
  if (stats.isSymbolicLink()) return symlinkSync(readlinkSync(from), to);
  if (!stats.isDirectory()) return whenFree(() => copyFileSync(from, to));
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from)) copyTree(path.join(from, name), path.join(to, name));
}

/** Whether `original` has everything in `copy`, byte for byte. */
export function isCopyOf(copy: string, original: string): boolean {
  const [mine, theirs] = [lstatSync(copy), lstatSync(original, { throwIfNoEntry: false })];
  if (mine.isDirectory() && theirs?.isDirectory())
    return readdirSync(copy).every((name) => isCopyOf(path.join(copy, name), path.join(original, name)));
  if (!mine.isFile() || !theirs?.isFile()) return false;
  return whenFree(() => readFileSync(copy)).equals(readFileSync(original));
}

/** A file or a folder. It may be gone already, or go meanwhile. */
export function removeTree(target: string): void {
  try {
    if (!lstatSync(target).isDirectory()) return whenFree(() => unlinkSync(target));
    for (const name of readdirSync(target)) removeTree(path.join(target, name));
    whenFree(() => rmdirSync(target));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
}

/** Copies `names` from `dir` to a new folder among a kata's backups, and returns that folder. */
export function backUp(workspace: string, id: string, dir: string, names: readonly string[]): string {
  const backups = path.join(workspace, '.kata', 'backups', id);
  mkdirSync(backups, { recursive: true });
  const time = new Date().toISOString().slice(0, 19).replaceAll(':', '');
  const backup = mkdtempSync(path.join(backups, `${time}-`));
  for (const name of names) {
    mkdirSync(path.dirname(path.join(backup, name)), { recursive: true });
    copyTree(path.join(dir, name), path.join(backup, name));
  }
  return backup;
}
