import { zipSync } from 'fflate';
import type { FileSet } from '../workspace/file-set.ts';

/** Plain Unix files. In a zip that claims to be from MS-DOS, `unzip` garbles a name with an accent. */
const AS_UNIX_FILES = { os: 3, attrs: 0o100644 * 2 ** 16 };

export function zipFiles(files: FileSet): Uint8Array {
  const entries = files.map(([name, content]) => [name, Buffer.from(content)]);
  return zipSync(Object.fromEntries(entries), AS_UNIX_FILES);
}
