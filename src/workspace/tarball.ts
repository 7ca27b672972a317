import { Header, Pack, ReadEntry } from 'tar';
import type { FileSet } from './file-set.ts';

/** With one fixed date, the same files give the same bytes, and a lockfile's checksum stays true. */
const MTIME = new Date('2000-01-01T00:00:00Z');

/** A package that npm can install from a `file:` dependency. */
export function tarball(files: FileSet): Promise<Buffer> {
  const pack = new Pack({ gzip: true, portable: true });
  const packed = pack.concat();
  for (const [name, content] of new Map(files)) {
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
