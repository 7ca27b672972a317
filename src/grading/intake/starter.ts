import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../catalog/catalog.ts';
import { cleanFiles } from './clean-files.ts';
import type { Files } from './work.ts';

const starters = new WeakMap<Kata, Files>();

/** The starter as shipped, decoded as a submission is. */
export function starterFiles(kata: Kata): Files {
  if (!starters.has(kata)) starters.set(kata, cleanFiles(wholeStarter(kata), readsTests(kata)));
  return starters.get(kata)!;
}

/** Every file of the starter, with its lockfile and the settings of its tools. */
export function wholeStarter({ paths }: Kata): Files {
  return new Map(
    readdirSync(paths.starter, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(path.join(paths.starter, name)).isFile())
      .map((name) => [
        name.replaceAll('\\', '/').normalize('NFC'),
        readFileSync(path.join(paths.starter, name)),
      ]),
  );
}

/** An editor that re-indents on save has not changed the file. */
export function sameText(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  const squeeze = (bytes: Uint8Array): string => Buffer.from(bytes).toString().replace(/\s+/g, '');
  return a !== undefined && b !== undefined && (Buffer.compare(a, b) === 0 || squeeze(a) === squeeze(b));
}

/** Whether the kata is graded by Jest or Vitest files: a school's, or the student's. */
export function runsTestFiles({ lab, testing }: Kata): boolean {
  return lab !== undefined || testing !== undefined;
}

/** Whether test files are part of the work. In a bug hunt they can earn points. */
export function readsTests(kata: Kata): boolean {
  return runsTestFiles(kata) || kata.draws !== undefined;
}
