import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { starterFiles } from '../../grading/intake/starter.ts';
import { cutEdgeTests } from '../../grading/intake/suite/held-back.ts';
import { UsageError } from '../../text/usage-error.ts';
import { copyOf, type FileSet } from '../file-set.ts';

/** The files of a kata that runs Jest or Vitest files, without the tests and snapshots of its edge checks. */
export function basicTestFiles(kata: Kata): FileSet {
  const { id, paths, checks } = kata;
  const cut = cutEdgeTests(starterFiles(kata), checks, ({ title, test }, twin) => {
    const why = twin
      ? `it shares its code with "${twin.title}". Hold back both or neither in graders/${id}/kata.json`
      : `there is no test at line ${test!.line} of ${test!.file}. Import the lab again`;
    throw new UsageError(`"${title}" cannot be held back: ${why}.`);
  });
  const starter = copyOf(paths.starter, 'starter').map(([name, content]): FileSet[number] => [
    name,
    cut.get(name.slice('starter/'.length)) ?? content,
  ]);
  const versions = path.join(paths.grader, 'versions');
  return [...starter, ...(existsSync(versions) ? copyOf(versions, 'versions') : [])];
}
