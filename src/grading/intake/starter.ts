import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../catalog/catalog.ts';
import { cleanFiles } from './clean-files.ts';
import type { Files } from './work.ts';

const starters = new WeakMap<Kata, Files>();

/** The starter as shipped, decoded as a submission is. */
export function starterFiles(kata: Kata): Files {
  const dir = kata.paths.starter;
  const files =
    starters.get(kata) ??
    cleanFiles(
      new Map(
        readdirSync(dir, { recursive: true, encoding: 'utf8' })
          .filter((name) => statSync(path.join(dir, name)).isFile())
          .map((name) => [name, readFileSync(path.join(dir, name))]),
      ),
      runsTestFiles(kata),
    );
  starters.set(kata, files);
  return files;
}

/** An editor that re-indents on save has not changed the file. */
export function sameText(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  const squeeze = (bytes: Uint8Array): string => Buffer.from(bytes).toString().replace(/\s+/g, '');
  return a !== undefined && b !== undefined && squeeze(a) === squeeze(b);
}

/** Whether the kata is graded by Jest or Vitest files: a school's, or the student's. */
export function runsTestFiles({ lab, testing }: Kata): boolean {
  return lab !== undefined || testing !== undefined;
}
