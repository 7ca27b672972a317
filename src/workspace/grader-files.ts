import { existsSync } from 'node:fs';
import path from 'node:path';
import type { BuildOptions } from 'esbuild';
import { buildGrader, GRADER } from '../grading/bundle/bundle-grader.ts';
import type { Kata } from '../grading/catalog/catalog.ts';
import { runsTestFiles } from '../grading/intake/starter.ts';
import { UsageError } from '../text/usage-error.ts';
import { copyOf, type FileSet } from './file-set.ts';

export const PREVIEW = 'preview.tsx';
/** What a preview may import besides code. */
export const ASSET_TYPES = ['.css', '.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp'];

/** A kata's `graders/<id>/`, and what a private one imports from neighbours that may not have been chosen. */
export async function graderFiles(kata: Kata): Promise<FileSet> {
  if (kata.pullRequest) return copyOf(kata.paths.grader, `graders/${kata.id}`);
  const hasPreview = existsSync(path.join(kata.paths.grader, PREVIEW));
  const entries = [...(runsTestFiles(kata) ? [] : [GRADER]), ...(hasPreview ? [PREVIEW] : [])];
  const { metafile } = await carriedCode(kata, entries, {
    outdir: 'unused',
    loader: Object.fromEntries(ASSET_TYPES.map((type) => [type, 'empty'])),
  });
  const borrowed = Object.keys(metafile.inputs).filter((name) => name.startsWith('../'));
  return ['.', ...borrowed].flatMap((name) =>
    copyOf(path.join(kata.paths.grader, name), path.posix.join('graders', kata.id, name)),
  );
}

/**
 * A grader's own code, with packages and JSX left as they are. It refuses an import from outside `graders/`, which is
 * how a solution would get into a workspace or a pack.
 */
export async function carriedCode(
  kata: Kata,
  files: string[],
  options: BuildOptions,
): ReturnType<typeof buildGrader> {
  const result = await buildGrader(kata, files, {
    format: 'esm',
    packages: 'external',
    jsx: 'preserve',
    charset: 'utf8',
    legalComments: 'none',
    preserveSymlinks: true,
    ...options,
  });
  const stray = Object.keys(result.metafile.inputs).find((name) => name.startsWith('../../'));
  if (stray !== undefined) {
    throw new UsageError(
      `graders/${kata.id} imports ${stray}, which a workspace cannot carry. Move that file into graders/.`,
    );
  }
  return result;
}
