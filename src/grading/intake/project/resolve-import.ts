import { posix } from 'node:path';
import { folderAt, inFolder } from './paths.ts';
import type { Project } from './project.ts';
import { resolveFile } from './resolve-file.ts';

export type ImportRoots = Pick<Project, 'root' | 'publicDir' | 'aliases'>;

/** Whether an import is written as a path, and so cannot name a package. */
export function isPath(specifier: string): boolean {
  return /^(\.\.?([\\/]|$)|[\\/]|[a-z]:[\\/]|[@~]\/)/i.test(specifier);
}

/** Each path in the work that an import may mean, the likeliest first. */
export function targetsOf(
  { root, publicDir, aliases }: ImportRoots,
  importer: string,
  written: string,
): string[] {
  const specifier = written.replace(/(?<!^)[?#].*$/s, '').replaceAll('\\', '/');
  if (/^\.\.?(\/|$)/.test(specifier)) return [posix.join(folderAt(importer), specifier)];
  const aliased = aliases
    .filter(({ from, exact }) => (exact ? specifier === from : specifier.startsWith(from)))
    .flatMap(({ from, to }) => to.map((target) => inFolder('', target + specifier.slice(from.length))));
  if (specifier.startsWith('/'))
    return [...aliased, inFolder(root, specifier), inFolder(publicDir, specifier)];
  // By custom these mean src/, so they work even where the config is missing or cannot be read.
  const usual = /^[@~]\//.test(specifier) ? [`${root}src`, root] : [];
  return [...aliased, ...usual.map((folder) => inFolder(folder, specifier.slice(2)))];
}

/** The file of the work that an import means. */
export function resolveImport(
  names: readonly string[],
  layout: ImportRoots,
  importer: string,
  written: string,
): string | undefined {
  for (const target of targetsOf(layout, importer, written)) {
    const file = resolveFile(names, target);
    if (file !== undefined) return file;
  }
  return undefined;
}
