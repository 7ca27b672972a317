import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Installed } from './installed.ts';

/** The names that a style sheet's import may stand for, as Sass and Vite try them. */
export function sheetNames(target: string): string[] {
  const cut = target.lastIndexOf('/') + 1;
  const stems = [target, `${target.slice(0, cut)}_${target.slice(cut)}`];
  const endings = ['.scss', '.sass', '.css'];
  return [
    ...(endings.some((ending) => target.endsWith(ending)) ? stems : []),
    ...[...stems, `${target}/index`, `${target}/_index`].flatMap((stem) =>
      endings.map((ending) => stem + ending),
    ),
  ];
}

/** The style sheet that `target`, a path with forward slashes, means from a folder on disk. */
export function sheetOnDisk(dir: string, target: string): string | undefined {
  return sheetNames(target)
    .map((name) => path.join(dir, name))
    .find((file) => {
      try {
        return statSync(file).isFile();
      } catch {
        return false;
      }
    });
}

/** The style sheet at a subpath of a package. */
export function packageSheet({ dir, manifest }: Installed, subpath: string): string | undefined {
  const fields = subpath === '' ? [manifest.sass, manifest.style, manifest.main] : [];
  return [...exported(manifest, subpath), ...fields, `.${subpath}`]
    .filter((target) => typeof target === 'string')
    .map((target) => sheetOnDisk(dir, target))
    .find((file) => file !== undefined);
}

/** What `exports` gives to a style tool, and then to a script. */
function exported(manifest: Installed['manifest'], subpath: string): string[] {
  const resolve: typeof import('resolve.exports') = createRequire(import.meta.url)('resolve.exports');
  return [{ conditions: ['sass', 'style'], unsafe: true }, { browser: true }].flatMap((options) => {
    try {
      return resolve.exports(manifest, `.${subpath}`, options) ?? [];
    } catch {
      return [];
    }
  });
}
