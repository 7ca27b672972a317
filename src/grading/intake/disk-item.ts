import { statSync } from 'node:fs';
import { UsageError } from '../../text/usage-error.ts';
import { diskFile, diskFolder } from './disk-folder.ts';
import type { File, Folder } from './tree.ts';

/** The folder or file that the user named. */
export function diskItem(path: string): Folder | File {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return diskFolder(path);
  if (stats?.isFile()) return diskFile(path);
  throw new UsageError(`There is no folder or zip at "${path}". Check the path, then try again.`);
}
