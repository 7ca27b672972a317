import type { Limits } from '../results/schema.ts';
import { isClutter, withoutArchive } from './file-names.ts';
import { MB, overZipLimit } from './over-limit.ts';
import { byName, type Folder, type Item, type Refusal } from './tree.ts';

type Branch = Folder & { unpackedBytes: number; items: Map<string, Item> };

interface ArchiveTree {
  root: Folder;
  /** Adds an entry, unless it is clutter. A folder's path ends in a slash. */
  add(path: string, size: number, toItem: (name: string) => Item | undefined): void;
  /** Refuses the archive as too large, naming the largest part so far. */
  overLimit(): Refusal;
}

/** On a disk even an empty file takes 4 KB. Counting so bounds the memory of the index. */
const ENTRIES_PER_MB = 256;

/** An archive's entries as folders. Nothing is unpacked to disk, so no entry's name can reach a real file. */
export function archiveTree(archiveName: string, limits: Limits): ArchiveTree {
  const root = emptyFolder(withoutArchive(archiveName));
  let kept = 0;
  const sizes = new Map<string, number>();
  const overLimit = (): Refusal => overZipLimit(archiveName, limits, [...sizes]);
  return {
    root,
    overLimit,
    add(path, size, toItem) {
      const folder = /^(?:\.\/)?((?:[^/]+\/){0,4})/.exec(path)![1]!;
      sizes.set(folder, (sizes.get(folder) ?? 0) + Math.max(size, MB / ENTRIES_PER_MB));
      kept += place(root, path.normalize('NFC'), size, toItem);
      if (kept > limits.zipMb * ENTRIES_PER_MB) throw overLimit();
    },
  };
}

/** Returns how many files and folders the entry added. */
function place(root: Branch, path: string, size: number, toItem: (name: string) => Item | undefined): number {
  const names = path.split('/').filter((name) => name !== '' && name !== '.');
  let folder = root;
  let added = 0;
  for (const [index, name] of names.entries()) {
    if (name === '..') {
      const rest = names.slice(index).join('/');
      folder.items.set(rest, { kind: 'unusable', name: rest, why: 'points outside its folder in the zip' });
      return added + 1;
    }
    const isFile = index === names.length - 1 && !path.endsWith('/');
    if (isClutter(name, !isFile)) return added;
    folder.unpackedBytes += size;
    if (isFile) {
      const item = toItem(name);
      if (item) folder.items.set(name, item);
      return added + 1;
    }
    if (!folder.items.has(`${name}/`)) {
      folder.items.set(`${name}/`, emptyFolder(name));
      added++;
    }
    folder = folder.items.get(`${name}/`) as Branch;
  }
  return added;
}

function emptyFolder(name: string): Branch {
  const items = new Map<string, Item>();
  return {
    kind: 'folder',
    name,
    unpackedBytes: 0,
    items,
    list: async () => [...items.values()].sort(byName),
  };
}
