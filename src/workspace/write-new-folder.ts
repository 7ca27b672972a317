import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { removeTree } from '../disk/files.ts';
import { UsageError } from '../text/usage-error.ts';
import type { FileSet } from './file-set.ts';

/** What a folder that its owner calls empty may hold. */
const HARMLESS = new Set(['.git', '.ds_store', 'thumbs.db', 'desktop.ini']);

/** Writes `files` into a folder that is new or empty. After a failure the folder is as it was. */
export function writeNewFolder(dir: string, files: FileSet): void {
  refuseIfUsed(dir);
  const made: (string | undefined)[] = [];
  try {
    for (const [name, content] of new Map(files)) {
      const file = path.resolve(dir, name);
      made.push(mkdirSync(path.dirname(file), { recursive: true }));
      // Made empty first, so that a file which a full disk cuts short is removed too.
      writeFileSync(file, '', { flag: 'wx' });
      made.push(file);
      writeFileSync(file, content);
    }
  } catch (error) {
    for (const entry of made) if (entry !== undefined) removeTree(entry);
    throw error;
  }
}

export function refuseIfUsed(dir: string): void {
  if (dir.trim() === '') throw new UsageError('The name of the folder is empty. Name a new or empty folder.');
  const stats = statSync(dir, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) throw new UsageError(`"${dir}" is a file. Name a new or empty folder.`);
  const [first] = readdirSync(dir).filter((name) => !HARMLESS.has(name.toLowerCase()));
  if (first !== undefined) {
    throw new UsageError(
      `"${dir}" is not empty (it holds "${first}"), so nothing was written. Name a new or empty folder.`,
    );
  }
}
