import { build, type BuildOptions, type BuildResult } from 'esbuild';
import type { Kata } from '../grading/catalog/catalog.ts';
import { kataCommand } from '../text/kata-command.ts';
import { UsageError } from '../text/usage-error.ts';

export const GRADER = 'grader.test.tsx';
export const PREVIEW = 'preview.tsx';
/** What a preview may import besides code. */
export const ASSET_TYPES = ['.css', '.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp'];

/** Bundles in memory from a kata's `graders/<id>/`, leaving packages and JSX as they are. */
export async function buildGrader(kata: Kata, options: BuildOptions): Promise<BuildResult> {
  try {
    return await build({
      absWorkingDir: kata.paths.grader,
      bundle: true,
      write: false,
      format: 'esm',
      packages: 'external',
      jsx: 'preserve',
      charset: 'utf8',
      legalComments: 'none',
      preserveSymlinks: true,
      tsconfigRaw: {},
      logLevel: 'silent',
      ...options,
    });
  } catch (error) {
    throw new UsageError(
      `graders/${kata.id} does not build:\n${(error as Error).message}\nMend it, then run: ${kataCommand(`verify ${kata.id}`)}`,
    );
  }
}
