import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import type { Limits } from '../results/schema.ts';
import { archiveTree } from './archive-tree.ts';
import { MB, overZipLimit } from './over-limit.ts';
import { type File, type Folder, type Item, LINK, readFault, Refusal } from './tree.ts';

type Open = () => Promise<ZipFile>;

const UNICODE_PATH = 0x7075;
const UTF8_FLAG = 0x800;

/** Reads a zip's index. An entry is unpacked only when it is read. */
export async function zipFolder(file: File, limits: Limits): Promise<Folder> {
  const tree = archiveTree(file.name, limits);
  try {
    const open = await opener(file, limits);
    const zip = await open();
    try {
      for await (const entry of zip.eachEntry()) {
        tree.add(await nameOf(entry), entry.uncompressedSize, (name) =>
          isFolderEntry(entry) ? undefined : toItem(name, entry, open),
        );
      }
    } finally {
      zip.close();
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const fault = readFault(error).split(/\.(\s|$)/)[0];
    throw new Refusal(
      'unreadable',
      `${file.name} is damaged, or is not a zip (${fault}). Zip the work again and hand that in.`,
    );
  }
  return tree.root;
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

async function nameOf({ fileNameRaw, extraFields }: Entry): Promise<string> {
  // macOS and Info-ZIP write UTF-8 names without saying so.
  const isUnicode = isUtf8(fileNameRaw);
  if (isUnicode || extraFields.some(({ id }) => id === UNICODE_PATH)) {
    const { getFileNameLowLevel } = await import('yauzl');
    return getFileNameLowLevel(isUnicode ? UTF8_FLAG : 0, fileNameRaw, extraFields, false);
  }
  // Western Windows writes code page 850. It has every accented letter of the standard's 437, in the same place.
  const { default: iconv } = await import('iconv-lite');
  return iconv.decode(fileNameRaw, 'cp850').replaceAll('\\', '/');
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
