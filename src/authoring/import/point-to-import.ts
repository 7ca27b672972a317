import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { isClutter, isTestFile } from '../../grading/intake/file-names.ts';
import { kataCommand } from '../../text/kata-command.ts';

const MOST_FOLDERS = 200;

/** For a project that has tests of its own, the sentence that says how to grade by them. */
export function pointToImport(dir: string): string | undefined {
  if (!existsSync(path.join(dir, 'package.json'))) return undefined;
  const folders = [dir];
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (isTestFile(entry.name) || entry.name === '__tests__') {
        return `This project has tests of its own. To grade by them, make a kata of the assignment first: ${kataCommand('import DIR --id ID --solution DIR')}`;
      }
      if (entry.isDirectory() && !isClutter(entry.name, true) && folders.length < MOST_FOLDERS)
        folders.push(path.join(folder, entry.name));
    }
  }
  return undefined;
}
