import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { isClutter } from '../grading/intake/file-names.ts';
import { isLocalEnv, isSharedEnv } from './env-files.ts';

/** Files to write, each under a path with forward slashes. */
export type FileSet = [path: string, content: Uint8Array | string][];

/**
 * A file or a whole folder, under the path `as`. Clutter and local settings stay behind: an editor's swap file can
 * hold an answer, and `.env.local` a key.
 */
export function copyOf(source: string, as: string): FileSet {
  if (!statSync(source).isDirectory()) return [[as, readFileSync(source)]];
  return readdirSync(source, { withFileTypes: true })
    .filter(
      (entry) => !isClutter(entry.name, entry.isDirectory()) || (entry.isFile() && isSharedEnv(entry.name)),
    )
    .filter(({ name }) => !isLocalEnv(name))
    .map(({ name }) => name)
    .sort()
    .flatMap((name) => copyOf(path.join(source, name), `${as}/${name}`));
}
