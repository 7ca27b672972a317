import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { isClutter, isRead, isText } from '../../grading/intake/file-names.ts';
import { readerOf } from './read-file.ts';

/** The files that grading would read, tests included. */
export function filesOf(folder: string, under = ''): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const name = under + entry.name.normalize();
    if (!entry.isDirectory()) return isRead(name, true) ? [name] : [];
    return isClutter(entry.name, true) ? [] : filesOf(path.join(folder, entry.name), `${name}/`);
  });
}

/** Tells whether any work in a workspace has a package's name in quotes, as an import has. */
export function mentionsIn(dir: string): (name: string) => boolean {
  const folder = path.join(dir, 'exercises');
  const texts = filesOf(folder)
    .filter((name) => isText(name) && !name.endsWith('.md'))
    .flatMap((name) => readerOf(folder)(name) ?? [])
    .map((bytes) => decodeText(bytes).replaceAll("'", '"'));
  return (name) => texts.some((text) => text.includes(`"${name}"`) || text.includes(`"${name}/`));
}
