import { type Dirent, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { isBuildOutput } from '../grading/intake/file-names.ts';
import { LINK, readFault } from '../grading/intake/tree.ts';

/** Paths have forward slashes. */
export interface DiskFile {
  path: string;
  /** Where it is, as the disk spells it. */
  location: string;
  size: number;
  modifiedAt: number;
}

/** `why` follows "it" in a sentence. A folder's path ends in a slash. */
export interface LeftOut {
  path: string;
  why: string;
}

/** What nobody wrote, and so nobody misses. */
const MADE_BY_TOOLS =
  /^(node_modules|\.git|\.kata|\.DS_Store|__MACOSX|Thumbs\.db|desktop\.ini)$|:Zone\.Identifier$/i;
const MOST_ENTRIES = 20_000;

/** Every file below `dir`, and what was not looked into. It is synchronous, so that it can run as the process ends. */
export function surveyDisk(
  dir: string,
  enters: (folder: string) => boolean,
): { files: DiskFile[]; unread: LeftOut[] } {
  const files: DiskFile[] = [];
  const unread: LeftOut[] = [];
  const folders = [{ prefix: '', location: dir }];

  function take(
    entry: Dirent,
    { prefix, location: parent }: (typeof folders)[number],
    isProject: boolean,
  ): void {
    const [name, location] = [prefix + entry.name.normalize('NFC'), path.join(parent, entry.name)];
    if (entry.isFile()) {
      const stats = statSync(location, { throwIfNoEntry: false });
      if (stats) files.push({ path: name, location, size: stats.size, modifiedAt: stats.mtimeMs });
    } else if (!entry.isDirectory())
      unread.push({ path: name, why: entry.isSymbolicLink() ? LINK : 'is not a file' });
    else if (isProject && isBuildOutput(entry.name))
      unread.push({ path: `${name}/`, why: "is a build's output" });
    else if (enters(name)) folders.push({ prefix: `${name}/`, location });
  }

  for (const folder of folders) {
    try {
      if (files.length + folders.length > MOST_ENTRIES) throw new Error('too many files');
      const entries = readdirSync(folder.location, { withFileTypes: true });
      const isProject = entries.some(({ name }) => name === 'package.json');
      for (const entry of entries) if (!MADE_BY_TOOLS.test(entry.name)) take(entry, folder, isProject);
    } catch (error) {
      unread.push({ path: folder.prefix, why: `could not be read (${readFault(error)})` });
    }
  }
  return { files: files.sort((a, b) => (a.path < b.path ? -1 : 1)), unread };
}
