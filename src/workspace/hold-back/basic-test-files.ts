import { existsSync } from 'node:fs';
import path from 'node:path';
import { LAB_LOCKFILE } from '../../grading/bundle/stack/lab-stack.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { starterFiles } from '../../grading/intake/starter.ts';
import { cutLab } from '../../grading/intake/cutting/held-back.ts';
import { UsageError } from '../../text/usage-error.ts';
import { copyOf, type FileSet } from '../file-set.ts';

/** The files of a kata that runs Jest or Vitest files, without its held-back tests and all that only they use. */
export function basicTestFiles(kata: Kata): FileSet {
  const { id, paths } = kata;
  const { files, stuck, shared } = cutLab(starterFiles(kata), kata);
  for (const { check, twin } of stuck.slice(0, 1)) {
    const why = twin
      ? `it shares its code with "${twin.title}". Hold back both or neither in graders/${id}/kata.json`
      : `there is no such test at line ${check.test!.line} of ${check.test!.file}. Import the lab again`;
    throw new UsageError(`"${check.title}" cannot be held back: ${why}.`);
  }
  if (shared.length > 0) {
    throw new UsageError(
      `A held-back test of "${id}" takes its rows from a table that other tests share (${shared[0]}), so nothing was made. ` +
        'Give it a table of its own, and import the lab again.',
    );
  }
  const starter = copyOf(paths.starter, 'starter').flatMap(([name, content]): FileSet => {
    const cut = files.get(name.slice('starter/'.length).normalize('NFC'));
    return cut?.length === 0 ? [] : [[name, cut ?? content]];
  });
  const beside = ['versions', LAB_LOCKFILE].filter((name) => existsSync(path.join(paths.grader, name)));
  return [...starter, ...beside.flatMap((name) => copyOf(path.join(paths.grader, name), name))];
}
