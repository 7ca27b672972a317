import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../grading/catalog/catalog.ts';
import { runsTestFiles } from '../grading/intake/starter.ts';
import { ASSET_TYPES, buildGrader, GRADER, PREVIEW } from './build-grader.ts';
import { copyOf, type FileSet } from './file-set.ts';

/** A kata's `graders/<id>/`, and what a private one imports from neighbours that may not have been chosen. */
export async function graderFiles(kata: Kata): Promise<FileSet> {
  const hasPreview = existsSync(path.join(kata.paths.grader, PREVIEW));
  const { metafile } = await buildGrader(kata, {
    entryPoints: [...(runsTestFiles(kata) ? [] : [GRADER]), ...(hasPreview ? [PREVIEW] : [])],
    outdir: 'unused',
    loader: Object.fromEntries(ASSET_TYPES.map((type) => [type, 'empty'])),
  });
  const borrowed = Object.keys(metafile.inputs).filter((name) => name.startsWith('../'));
  return ['.', ...borrowed].flatMap((name) =>
    copyOf(path.join(kata.paths.grader, name), path.posix.join('graders', kata.id, name)),
  );
}
