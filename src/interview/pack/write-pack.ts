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

/** So does the interviewer's sheet, where neither the folder nor the zip can carry it to the candidate. */
export function sheetBeside(dir: string): string {
  return `${path.resolve(dir)}-interviewer.html`;
}

export function refuseIfPackExists(dir: string, hasSheet = false): void {
  refuseIfUsed(dir);
  for (const [part, file] of Object.entries({
    zip: zipBeside(dir),
    ...(hasSheet && { sheet: sheetBeside(dir) }),
  })) {
    if (!lstatSync(file, { throwIfNoEntry: false })) continue;
    throw new UsageError(
      `The pack's ${part} would replace "${file}", so nothing was written. Name another folder, or move that file.`,
    );
  }
}

/** Writes a pack as a folder, as a zip that unpacks into the folder `top`, and any sheet. After a failure there is none of them. */
export function writePack(dir: string, files: FileSet, top: string, sheet?: string): void {
  const zip = zipBeside(dir);
  const made: (string | undefined)[] = [];
  const writeNew = (file: string, content: string | Uint8Array): void => {
    writeFileSync(file, '', { flag: 'wx' });
    made.push(file);
    writeFileSync(file, content);
  };
  try {
    // Windows refuses to make the root of a drive, even recursively.
    if (!existsSync(path.dirname(zip))) made.push(mkdirSync(path.dirname(zip), { recursive: true }));
    writeNew(zip, zipFiles(files.map(([name, content]) => [`${top}/${name}`, content])));
    if (sheet !== undefined) writeNew(sheetBeside(dir), sheet);
    writeNewFolder(dir, files);
  } catch (error) {
    for (const entry of made) if (entry !== undefined) removeTree(entry);
    throw error;
  }
}
