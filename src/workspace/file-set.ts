import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { isClutter } from '../grading/intake/file-names.ts';
import { isLocalEnv, isSharedEnv } from './env-files.ts';

/** Files to write, each under a path with forward slashes. */
export type FileSet = [path: string, content: Uint8Array | string][];

/** The same, for look-up. */
export type FileMap = Map<string, Buffer>;

export function fileMap(files: FileSet): FileMap {
  return new Map(files.map(([name, content]) => [name, Buffer.from(content)]));
}

/** The files in `folder`, which ends in a slash, by their paths inside it. */
export function filesUnder(files: FileMap, folder: string): FileMap {
  return new Map(
    [...files].flatMap(([name, bytes]) =>
      name.startsWith(folder) ? [[name.slice(folder.length), bytes]] : [],
    ),
  );
}

/**
 * A file or a whole folder, under the path `as`. Clutter and local settings stay behind: an editor's swap file can
 * hold an answer, and `.env.local` a key.
 */
export function copyOf(source: string, as: string): FileSet {
  if (!statSync(source).isDirectory()) return [[as, readFileSync(source)]];
  return readdirSync(source, { withFileTypes: true })
    .filter((entry) => isCarried(entry.name, entry.isDirectory()))
    .map(({ name }) => name)
    .sort()
    .flatMap((name) => copyOf(path.join(source, name), `${as}/${name}`));
}

export function isCarried(name: string, isFolder: boolean): boolean {
  return (!isClutter(name, isFolder) || (!isFolder && isSharedEnv(name))) && !isLocalEnv(name);
}
