import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../catalog/catalog.ts';
import type { CheckSpec } from '../../catalog/manifest.ts';
import { decodeText } from '../../intake/decode-text.ts';
import { textAt } from '../../intake/project/paths.ts';
import { starterFiles } from '../../intake/starter.ts';

/** The right versions of what the student tests: the starter's, then those in `versions/`. */
export function rightVersions(kata: Kata, subject: string): string[] {
  if (!starterFiles(kata).has(subject))
    throw new Error(`kata.json names the subject ${subject}, which the starter lacks.`);
  const folder = path.join(kata.paths.grader, 'versions');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => !name.startsWith('.')) : [];
  const others = names.sort().map((name) => decodeText(readFileSync(path.join(folder, name))));
  return [textAt(starterFiles(kata), subject), ...others];
}

/** The starter's version with a check's bug in it. */
export function withBug(right: string, { id, bug = [] }: Pick<CheckSpec, 'id' | 'bug'>): string {
  return bug.reduce((text, { find, replace }) => {
    const parts = text.split(find);
    if (parts.length === 2) return parts.join(replace);
    throw new Error(
      `The bug of "${id}" looks for text that is in the subject ${parts.length - 1} times, and must be there once: ${find}`,
    );
  }, right);
}
