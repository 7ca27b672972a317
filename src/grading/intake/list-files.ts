import { isBuildOutput, isMedia, isRead } from './file-names.ts';
import { overListingLimit } from './over-limit.ts';
import { type File, type Folder, type Item, readFault } from './tree.ts';

export interface Listed {
  path: string;
  file: File;
  size: number;
  /** A project's picture or other media, which may be left empty. */
  isMedia: boolean;
}

/** Something that was left out. `why` follows "it" in a sentence. */
export interface Unread {
  path: string;
  why: string;
}

const MOST = { entries: 200_000, depth: 64 };

/** The files of a kata's folder that may count, the shallowest first. Not a byte of them is read. */
export async function listFiles(
  root: Folder,
  withTests: boolean,
): Promise<{ files: Listed[]; unread: Unread[] }> {
  const files: Listed[] = [];
  const unread: Unread[] = [];
  const folders = [{ prefix: '', folder: root, depth: 0 }];
  const counts: [string, number][] = [];
  let entries = 0;
  let isProject = false;
  for (const { prefix, folder, depth } of folders) {
    const items = await folder.list().catch((error: unknown) => {
      unread.push(unreadable(prefix || "The kata's folder", error));
      return [];
    });
    counts.push([prefix, items.length]);
    entries += items.length;
    if (entries > MOST.entries) throw overListingLimit(MOST.entries, counts);
    const hasManifest = items.some(({ name }) => name === 'package.json');
    isProject ||= hasManifest;
    for (const item of items) {
      const path = prefix + item.name;
      if (hasManifest && item.kind === 'folder' && isBuildOutput(item.name)) continue;
      if (!isRead(path, withTests) && !item.name.startsWith('..')) continue;
      if (item.kind === 'unusable') unread.push({ path, why: item.why });
      else if (item.kind === 'file') {
        try {
          files.push({ path, file: item, size: item.size(), isMedia: isProject && isMedia(path) });
        } catch (error) {
          unread.push(unreadable(path, error));
        }
      } else if (depth === MOST.depth) unread.push({ path, why: `is more than ${MOST.depth} folders deep` });
      else if (!(await holdsSamples(path, item)))
        folders.push({ prefix: `${path}/`, folder: item, depth: depth + 1 });
    }
  }
  return { files, unread };
}

export function unreadable(path: string, error: unknown): Unread {
  return { path, why: `could not be read (${readFault(error)})` };
}

/** A reference solution keeps the grader's samples beside it. A student's own `samples/` still counts. */
async function holdsSamples(path: string, folder: Folder): Promise<boolean> {
  if (path !== 'samples') return false;
  const items = await folder.list().catch((): Item[] => []);
  return items.some(({ name, kind }) => name === 'wrong.yaml' || (name === 'right' && kind === 'folder'));
}
