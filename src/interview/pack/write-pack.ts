import { existsSync, lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { removeTree } from '../../disk/files.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { FileSet } from '../../workspace/file-set.ts';
import { refuseIfUsed, writeNewFolder } from '../../workspace/write-new-folder.ts';
import { zipFiles } from '../zip-files.ts';

/** The zip to send lies beside the folder, however that was spelled: `.` and `sam/` too. */
export function zipBeside(dir: string): string {
  return `${path.resolve(dir)}.zip`;
}

export function refuseIfPackExists(dir: string): void {
  refuseIfUsed(dir);
  if (!lstatSync(zipBeside(dir), { throwIfNoEntry: false })) return;
  throw new UsageError(
    `The pack's zip would replace "${zipBeside(dir)}", so nothing was written. Name another folder, or move that file.`,
  );
}

/** Writes a pack as a folder, and as a zip that unpacks into the folder `top`. After a failure there is neither. */
export function writePack(dir: string, files: FileSet, top: string): void {
  const zip = zipBeside(dir);
  const made: (string | undefined)[] = [];
  try {
    // Windows refuses to make the root of a drive, even recursively.
    if (!existsSync(path.dirname(zip))) made.push(mkdirSync(path.dirname(zip), { recursive: true }));
    writeFileSync(zip, '', { flag: 'wx' });
    made.push(zip);
    writeFileSync(zip, zipFiles(files.map(([name, content]) => [`${top}/${name}`, content])));
    writeNewFolder(dir, files);
  } catch (error) {
    for (const entry of made) if (entry !== undefined) removeTree(entry);
    throw error;
  }
}
