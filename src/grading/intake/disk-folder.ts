import { type Dirent, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { isClutter } from './file-names.ts';
import { byName, type File, type Folder, type Item, LINK } from './tree.ts';

/** `dir` itself may be a link, since the caller chose it. No link inside it is followed. */
export function diskFolder(dir: string): Folder {
  return {
    kind: 'folder',
    name: nameOf(dir),
    diskPath: dir,
    list: async () =>
      readdirSync(dir, { withFileTypes: true })
        .filter((entry) => !isClutter(entry.name, entry.isDirectory()))
        .map((entry) => toItem(entry, path.join(dir, entry.name)))
        .sort(byName),
  };
}

export function diskFile(file: string): File {
  return {
    kind: 'file',
    name: nameOf(file),
    diskPath: file,
    size: () => statSync(file).size,
    read: async () => readFileSync(file),
  };
}

function toItem(entry: Dirent, location: string): Item {
  if (entry.isDirectory()) return diskFolder(location);
  if (entry.isFile()) return diskFile(location);
  const why = entry.isSymbolicLink() ? LINK : 'is a pipe, socket or device, not a file';
  return { kind: 'unusable', name: nameOf(location), why };
}

/** macOS stores accents apart from their letters; everyone types them joined. */
function nameOf(location: string): string {
  return path.basename(path.resolve(location)).normalize('NFC');
}
