import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '../../grading/intake/decode-text.ts';

/** A workspace's file by its path with forward slashes, wherever the workspace is kept. */
export type ReadFile = (name: string) => Buffer | undefined;

export function readerOf(dir: string): ReadFile {
  return (name) => {
    const file = path.join(dir, name);
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;
  };
}

/** Git and editors on Windows change line ends and encodings, and neither is an edit. */
export function isSame(a: Buffer | undefined, b: Buffer | undefined): boolean {
  if (!a || !b) return a === b;
  return a.equals(b) || (!isBinary(a) && !isBinary(b) && decodeText(a).trimEnd() === decodeText(b).trimEnd());
}

export function isBinary(bytes: Buffer): boolean {
  const isUtf16 = /^(fffe|feff)/.test(bytes.toString('hex', 0, 2));
  return bytes.includes(0) && !isUtf16;
}

/** `text` with the line ends of the file that it replaces, so that git sees only the lines that changed. */
export function endedLike(old: Buffer | undefined, text: string): Buffer {
  return Buffer.from(old?.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text);
}
