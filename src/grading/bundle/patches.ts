import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';

/** A change made to a dependency as it is bundled. */
export interface Patch {
  /** The end of the file's path, with forward slashes. */
  file: string;
  find: string | RegExp;
  replace: string | ((found: string, ...groups: string[]) => string);
}

/** Applies the patches to a file's text. One that no longer fits its pinned version stops the build. */
export function applyPatches(patches: readonly Patch[], file: string, text: string): string {
  for (const { find, replace, file: ending } of patches) {
    if (!file.replaceAll('\\', '/').endsWith(ending)) continue;
    const patched = text.replaceAll(find, replace as string);
    if (patched === text) throw new Error(`${ending} no longer holds ${String(find)}. Update its patch.`);
    text = patched;
  }
  return text;
}

export function patchPlugin(patches: readonly Patch[]): Plugin {
  const endings = patches.map(({ file }) => file.replaceAll('/', '.'));
  return {
    name: 'patches',
    setup(build) {
      build.onLoad({ filter: new RegExp(`(${endings.join('|')})$`) }, async ({ path }) => ({
        contents: applyPatches(patches, path, await readFile(path, 'utf8')),
      }));
    },
  };
}
