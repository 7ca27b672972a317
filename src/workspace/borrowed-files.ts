import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../grading/catalog/catalog.ts';
import { UsageError } from '../text/usage-error.ts';
import { ASSET_TYPES, buildGrader, GRADER, PREVIEW } from './build-grader.ts';

/** The files outside its own folder that a kata's grader and preview import, relative to the kata's root. */
export async function borrowedFiles(kata: Kata): Promise<string[]> {
  const hasPreview = existsSync(path.join(kata.paths.grader, PREVIEW));
  const { metafile } = await buildGrader(kata, {
    entryPoints: hasPreview ? [GRADER, PREVIEW] : [GRADER],
    outdir: 'unused',
    metafile: true,
    loader: Object.fromEntries(ASSET_TYPES.map((type) => [type, 'empty'])),
  });
  const borrowed = Object.keys(metafile!.inputs).filter((name) => name.startsWith('../'));
  const stray = borrowed.find((name) => name.startsWith('../../'));
  if (stray !== undefined) {
    throw new UsageError(
      `graders/${kata.id} imports ${stray}, which a workspace cannot carry. Move that file into graders/.`,
    );
  }
  return borrowed.map((name) => path.posix.join('graders', kata.id, name));
}
