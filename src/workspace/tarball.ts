import { Header, Pack, Parser, ReadEntry } from 'tar';
import type { FileMap, FileSet } from './file-set.ts';
import { digestOfFiles } from './version.ts';

/** With one fixed date, the same files give the same bytes, and a lockfile's checksum stays true. */
const MTIME = new Date('2000-01-01T00:00:00Z');

/** A digest of the other files. It comes first, where the launcher reads it without a library. */
export const EDITION = 'edition.txt';

export function editionOf(files: FileSet): string {
  return digestOfFiles(files.filter(([name]) => name !== EDITION));
}

/** A package that npm can install from a `file:` dependency. */
export function tarball(files: FileSet): Promise<Buffer> {
  const pack = new Pack({ gzip: true, portable: true });
  const packed = pack.concat();
  for (const [name, content] of new Map([[EDITION, ''], ...files]).set(EDITION, editionOf(files))) {
    const bytes = Buffer.from(content);
    const entry = new ReadEntry(
      new Header({ path: `package/${name}`, type: 'File', size: bytes.length, mode: 0o644, mtime: MTIME }),
    );
    pack.add(entry);
    entry.end(bytes);
  }
  pack.end();
  return packed;
}

/** The files of such a package. It rejects one that is damaged, or that names a path outside itself. */
export function untar(bytes: Buffer): Promise<FileMap> {
  const files: FileMap = new Map();
  return new Promise((resolve, reject) => {
    const onReadEntry = (entry: ReadEntry): void => {
      const name = entry.path.replace(/^package\//, '');
      const chunks: Buffer[] = [];
      entry.on('data', (chunk) => chunks.push(chunk));
      if (entry.type !== 'File') return;
      if (!isInside(name)) reject(new Error(`"${entry.path}" is no path inside it`));
      entry.on('end', () => files.set(name, Buffer.concat(chunks)));
    };
    new Parser({ onReadEntry, strict: true })
      .on('end', () => resolve(files))
      .on('error', reject)
      .end(bytes);
  });
}

function isInside(name: string): boolean {
  return name.split(/[\\/]/).every((part) => !/^(\.{0,2}|\.git)$/i.test(part));
}
