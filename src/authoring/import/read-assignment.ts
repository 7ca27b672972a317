import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { isBuildOutput, isClutter } from '../../grading/intake/file-names.ts';
import type { Files } from '../../grading/intake/work.ts';
import { UsageError } from '../../text/usage-error.ts';
import { isLocalEnv, isSharedEnv } from '../../workspace/env-files.ts';
import { gitIgnored, hasIgnoreRules } from './git-ignored.ts';

const MOST_FILES = 5000;

export interface LabFolder {
  files: Files;
  /** Each file or folder that a teacher would miss, and why it is not in `files`. */
  leftOut: Map<string, 'link' | 'elsewhere' | 'ignored' | 'local-env'>;
}

/** Where a folder really is, whatever links and letter case lead to it. */
export function realFolder(dir: string): string {
  if (statSync(dir, { throwIfNoEntry: false })?.isDirectory()) return realpathSync.native(dir);
  throw new UsageError(`"${dir}" is not a folder. Name the folder that holds the project's package.json.`);
}

/**
 * A project's files as they are, but for clutter, installed packages, build output, links, local settings, what git
 * ignores, and the files and folders `elsewhere`.
 */
export function readAssignment(given: string, elsewhere: readonly string[] = []): LabFolder {
  const dir = realFolder(given);
  const others = elsewhere.filter((one) => existsSync(one)).map((one) => realpathSync.native(one));
  const files = new Map<string, Uint8Array>();
  const leftOut: LabFolder['leftOut'] = new Map();
  const ignored = new Set<string>();
  let isAsked = false;
  const folders = [''];
  for (const folder of folders) {
    const entries = readdirSync(path.join(dir, folder), { withFileTypes: true });
    if (!isAsked && hasIgnoreRules(path.join(dir, folder))) {
      for (const name of gitIgnored(dir)) ignored.add(name);
      isAsked = true;
    }
    // git does not look into a repository within a repository.
    if (folder !== '' && entries.some(({ name }) => name === '.git'))
      for (const name of gitIgnored(path.join(dir, folder))) ignored.add(folder.normalize('NFC') + name);
    for (const entry of entries) {
      const [name, file] = [(folder + entry.name).normalize('NFC'), path.join(dir, folder, entry.name)];
      const isFolder = entry.isDirectory();
      if (!isFolder && isLocalEnv(name)) leftOut.set(name, 'local-env');
      else if (isClutter(entry.name, isFolder) && (isFolder || !isSharedEnv(name))) continue;
      else if (!entry.isSymbolicLink() && others.includes(realpathSync.native(file)))
        leftOut.set(isFolder ? `${name}/` : name, 'elsewhere');
      else if (ignored.has(isFolder ? `${name}/` : name))
        leftOut.set(isFolder ? `${name}/` : name, 'ignored');
      else if (entry.isFile()) files.set(name, readFileSync(file));
      else if (!isFolder) leftOut.set(name, 'link');
      else if (folder !== '' || !isBuildOutput(entry.name)) folders.push(`${folder}${entry.name}/`);
      if (files.size > MOST_FILES)
        throw new UsageError(`"${given}" holds over ${MOST_FILES} files. Name the folder of one assignment.`);
    }
  }
  return { files, leftOut };
}
