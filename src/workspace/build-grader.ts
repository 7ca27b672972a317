import { build, type BuildOptions, type BuildResult } from 'esbuild';
import { confineGrader } from '../grading/bundle/confine-grader.ts';
import type { Kata } from '../grading/catalog/catalog.ts';
import { kataCommand } from '../text/kata-command.ts';
import { UsageError } from '../text/usage-error.ts';

export const GRADER = 'grader.test.tsx';
export const PREVIEW = 'preview.tsx';
/** What a preview may import besides code. */
export const ASSET_TYPES = ['.css', '.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp'];

/**
 * Bundles in memory from a kata's `graders/<id>/`, leaving packages and JSX as they are. It refuses an import from
 * outside `graders/`, which is how a solution would get into a workspace or a pack.
 */
export async function buildGrader(
  kata: Kata,
  options: BuildOptions,
): Promise<BuildResult<{ write: false; metafile: true }>> {
  const result = await build({
    absWorkingDir: kata.paths.grader,
    bundle: true,
    format: 'esm',
    packages: 'external',
    jsx: 'preserve',
    charset: 'utf8',
    legalComments: 'none',
    preserveSymlinks: true,
    tsconfigRaw: {},
    logLevel: 'silent',
    ...options,
    plugins: [confineGrader(kata), ...(options.plugins ?? [])],
    write: false,
    metafile: true,
  }).catch((error: Error) => {
    throw new UsageError(
      `graders/${kata.id} does not build:\n${error.message}\nMend it, then run: ${kataCommand(`verify ${kata.id}`)}`,
    );
  });
  const stray = Object.keys(result.metafile.inputs).find((name) => name.startsWith('../../'));
  if (stray !== undefined) {
    throw new UsageError(
      `graders/${kata.id} imports ${stray}, which a workspace cannot carry. Move that file into graders/.`,
    );
  }
  return result;
}
