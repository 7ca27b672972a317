import { decodeText } from './decode-text.ts';
import { isRead, isText } from './file-names.ts';
import type { Files } from './work.ts';

/** The files that count, in order, with one spelling for each name and one encoding for all text. */
export function cleanFiles(raw: Files, withTests = false): Map<string, Uint8Array> {
  return new Map(
    [...raw]
      .map(([path, bytes]) => [path.replaceAll('\\', '/').normalize('NFC'), bytes] as const)
      .filter(([path]) => isRead(path, withTests))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([path, bytes]) => [path, isText(path) ? new TextEncoder().encode(decodeText(bytes)) : bytes]),
  );
}
