import { readFile } from 'node:fs/promises';
import type { BuildFailure, BuildOptions, Plugin } from 'esbuild';
import { runEsbuild } from '../run-esbuild.ts';
import { applyPatch, type Patch, PatchMisfit } from './patch.ts';

/** Builds with these patches. It rejects if one does not fit its file, or the file of a required one is not loaded. */
export async function buildPatched(
  patches: readonly Patch[],
  options: BuildOptions,
  required = patches,
): ReturnType<typeof runEsbuild> {
  const applied = new Set<Patch>();
  const filter = new RegExp(`(${patches.map(({ file }) => file.replaceAll('/', '.')).join('|')})$`);
  const patcher: Plugin = {
    name: 'patches',
    setup(build) {
      build.onLoad({ filter }, async ({ path }) => {
        const own = patches.filter(({ file }) => path.replaceAll('\\', '/').endsWith(`/${file}`));
        if (own.length === 0) return undefined;
        for (const patch of own) applied.add(patch);
        return { contents: own.reduce(applyPatch, await readFile(path, 'utf8')) };
      });
    },
  };
  const result = await runEsbuild({ ...options, plugins: [...(options.plugins ?? []), patcher] }).catch(
    (error: Partial<BuildFailure>) => {
      // As one of esbuild's errors, it would be taken for a mistake in the work.
      throw error.errors?.find(({ detail }) => detail instanceof PatchMisfit)?.detail ?? error;
    },
  );
  const unused = required.find((patch) => !applied.has(patch));
  if (unused) throw new PatchMisfit(unused, 'that file has moved, or was never loaded');
  return result;
}
