import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import type { Limits } from '../results/schema.ts';
import { isClutter, withoutZip } from './file-names.ts';
import { MB, overZipLimit } from './over-limit.ts';
import { byName, type File, type Folder, type Item, LINK, readFault, Refusal } from './tree.ts';

type Open = () => Promise<ZipFile>;
type ZipFolder = Folder & { unpackedBytes: number; items: Map<string, Item> };

/** On a disk even an empty file takes 4 KB. Counting so bounds the memory of the index. */
const ENTRIES_PER_MB = 256;
const UTF8_FLAG = 0x800;

/** Reads a zip's index. Nothing is ever unpacked to disk, so no entry's name can reach a real file. */
export async function zipFolder(file: File, limits: Limits): Promise<Folder> {
  const root = emptyFolder(withoutZip(file.name));
  try {
    const open = await opener(file, limits);
    const { getFileNameLowLevel } = await import('yauzl');
    const zip = await open();
    try {
      let kept = 0;
      for await (const entry of zip.eachEntry()) {
        // macOS and Info-ZIP write UTF-8 names without saying so.
        const flags = isUtf8(entry.fileNameRaw) ? UTF8_FLAG : 0;
        const name = getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, false);
        kept += place(root, name.normalize('NFC'), entry, open);
        if (kept > limits.zipMb * ENTRIES_PER_MB) throw overZipLimit(file.name, limits);
      }
    } finally {
      zip.close();
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const fault = readFault(error).split(/\.(\s|$)/)[0];
    throw new Refusal(
      'invalid',
      `${file.name} is damaged, or is not a zip (${fault}). Zip the work again and hand that in.`,
    );
  }
  return root;
}

/** Each read opens the zip anew, so that a class of zips holds no file open. */
async function opener(file: File, limits: Limits): Promise<Open> {
  const { openPromise, fromBufferPromise } = await import('yauzl');
  const options = { decodeStrings: false, autoClose: false };
  const { diskPath } = file;
  if (diskPath) return () => openPromise(diskPath, options);
  if (file.size() > limits.zipMb * MB) throw overZipLimit(file.name, limits);
  const bytes = await file.read();
  return () => fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), options);
}

/** Returns how many files and folders the entry added. */
function place(root: ZipFolder, path: string, entry: Entry, open: Open): number {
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
    folder.unpackedBytes += entry.uncompressedSize;
    if (isFile) {
      if (!isFolderEntry(entry)) folder.items.set(name, toItem(name, entry, open));
      return added + 1;
    }
    if (!folder.items.has(`${name}/`)) {
      folder.items.set(`${name}/`, emptyFolder(name));
      added++;
    }
    folder = folder.items.get(`${name}/`) as ZipFolder;
  }
  return added;
}

function emptyFolder(name: string): ZipFolder {
  const items = new Map<string, Item>();
  return {
    kind: 'folder',
    name,
    unpackedBytes: 0,
    items,
    list: async () => [...items.values()].sort(byName),
  };
}

/** Some tools write a folder's name with no closing slash. */
function isFolderEntry(entry: Entry): boolean {
  return entry.uncompressedSize === 0 && (entry.externalFileAttributes & 0x10) !== 0;
}

function toItem(name: string, entry: Entry, open: Open): Item {
  const unusable = (why: string): Item => ({ kind: 'unusable', name, why });
  if (((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000) return unusable(LINK);
  if (entry.isEncrypted()) return unusable('is encrypted: the zip has a password');
  if (!entry.canDecodeFileData()) return unusable('is packed by a method other than Deflate');
  return { kind: 'file', name, size: () => entry.uncompressedSize, read: () => unpack(entry, open) };
}

/** yauzl stops a stream that outgrows the size that its entry declared. */
async function unpack(entry: Entry, open: Open): Promise<Uint8Array> {
  const zip = await open();
  try {
    const bytes = await buffer(await zip.openReadStreamPromise(entry));
    if (crc32(bytes) !== entry.crc32) throw new Error('wrong checksum');
    return bytes;
  } catch (error) {
    throw new Error(`the zip is damaged: ${readFault(error)}`, { cause: error });
  } finally {
    zip.close();
  }
}
