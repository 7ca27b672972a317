import { createReadStream } from 'node:fs';
import { Parser, type ReadEntry } from 'tar';
import type { Limits } from '../results/schema.ts';
import { archiveTree } from './archive-tree.ts';
import { MB, overZipLimit } from './over-limit.ts';
import { type File, type Folder, type Item, LINK, readFault, Refusal } from './tree.ts';

/** Small, since one piece is unpacked whole before the limit is looked at again. */
const PIECE = 16 * 1024;

/** Reads a .tar or .tar.gz. It has no index, so what is not clutter is held in memory. */
export async function tarFolder(file: File, limits: Limits): Promise<Folder> {
  const tree = archiveTree(file.name, limits);
  const parser = new Parser({ strict: true });
  let fault: unknown;
  let size = 0;
  parser.on('error', (error: unknown) => (fault ??= error));
  parser.on('entry', (entry: ReadEntry) => {
    try {
      const path = entry.type === 'Directory' ? `${entry.path}/` : entry.path;
      if (!fault) tree.add(path, entry.size, (name) => toItem(name, entry));
      size += entry.size;
      if (size > limits.zipMb * MB) throw tree.overLimit();
    } catch (error) {
      fault ??= error;
    }
    entry.resume();
  });
  for await (const piece of pieces(file, limits)) {
    parser.write(piece);
    if (fault) break;
  }
  if (!fault) parser.end();
  if (!fault) return tree.root;
  if (fault instanceof Refusal) throw fault;
  throw new Refusal(
    'unreadable',
    `${file.name} is damaged (${readFault(fault)}). Zip the work and hand that in.`,
  );
}

async function* pieces(file: File, limits: Limits): AsyncGenerator<Buffer> {
  if (file.diskPath) return yield* createReadStream(file.diskPath, { highWaterMark: PIECE });
  if (file.size() > limits.zipMb * MB) throw overZipLimit(file.name, limits);
  const bytes = Buffer.from(await file.read());
  for (let at = 0; at < bytes.length; at += PIECE) yield bytes.subarray(at, at + PIECE);
}

function toItem(name: string, entry: ReadEntry): Item {
  if (!entry.type.endsWith('File')) {
    return { kind: 'unusable', name, why: entry.type === 'SymbolicLink' ? LINK : 'is not a plain file' };
  }
  const { size } = entry;
  const chunks: Buffer[] = [];
  entry.on('data', (chunk) => chunks.push(chunk));
  return { kind: 'file', name, size: () => size, read: async () => Buffer.concat(chunks) };
}
