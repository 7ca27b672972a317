import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

/** Files to write, each under a path with forward slashes. */
export type FileSet = [path: string, content: Uint8Array | string][];

/** A file or a whole folder, under the path `as`. Hidden files stay behind: an editor's swap file can hold an answer. */
export function copyOf(source: string, as: string): FileSet {
  if (!statSync(source).isDirectory()) return [[as, readFileSync(source)]];
  return readdirSync(source)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .sort()
    .flatMap((name) => copyOf(path.join(source, name), `${as}/${name}`));
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
