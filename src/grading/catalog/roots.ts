import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { foldersUp } from '../../disk/paths.ts';

/** Where this package is: a checkout, or a folder in some node_modules. */
export const PACKAGE_ROOT: string = fileURLToPath(new URL('../../..', import.meta.url)).replace(/[\\/]$/, '');

/** The checkout or workspace that `from` is in: the nearest folder with `exercises/`, else `from` itself. */
export function findWorkspace(from: string = process.cwd()): string {
  return (
    foldersUp(from)
      .slice(0, -1)
      .find((dir) => existsSync(path.join(dir, 'exercises'))) ?? from
  );
}
