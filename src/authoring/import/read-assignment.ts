import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { isBuildOutput, isClutter } from '../../grading/intake/file-names.ts';
import type { Files } from '../../grading/intake/work.ts';
import { UsageError } from '../../text/usage-error.ts';

const MOST_FILES = 5000;

/** A project's files as they are, but for clutter, installed packages, build output and links. */
export function readAssignment(dir: string): { files: Files; links: string[] } {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`"${dir}" is not a folder. Name the folder that holds the project's package.json.`);
  }
  const files = new Map<string, Uint8Array>();
  const links: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    for (const entry of readdirSync(path.join(dir, folder), { withFileTypes: true })) {
      const name = (folder + entry.name).normalize('NFC');
      if (isClutter(entry.name, entry.isDirectory())) continue;
      if (entry.isFile()) files.set(name, readFileSync(path.join(dir, folder, entry.name)));
      else if (!entry.isDirectory()) links.push(name);
      else if (folder !== '' || !isBuildOutput(entry.name)) folders.push(`${folder}${entry.name}/`);
      if (files.size > MOST_FILES)
        throw new UsageError(`"${dir}" holds over ${MOST_FILES} files. Name the folder of one assignment.`);
    }
  }
  return { files, links };
}
