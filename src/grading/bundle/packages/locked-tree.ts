import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';

export const LOCKFILE = 'package-lock.json';

/** These say how the whole tree uses a package, so they do not hold for a part of it. */
const FLAGS = ['dev', 'devOptional', 'optional', 'peer'];

interface Entry {
  resolved?: string;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

/** A lockfile's packages, by their folders. */
export type Tree = Record<string, Entry>;

/** The part of our lockfile that these dependencies need, on any system. Nothing where npm installed us without it. */
export function lockedTree(names: readonly string[]): Tree | undefined {
  const file = path.join(PACKAGE_ROOT, LOCKFILE);
  if (!existsSync(file)) return undefined;
  const { packages } = JSON.parse(new TextDecoder().decode(readFileSync(file))) as { packages: Tree };

  function reach(withOptional: boolean): Set<string> {
    const folders = new Set(names.flatMap((name) => folderOf(packages, '', name) ?? []));
    for (const folder of folders) {
      const { dependencies, optionalDependencies, peerDependencies, peerDependenciesMeta } =
        packages[folder]!;
      const needed = [
        ...Object.keys({ ...dependencies, ...(withOptional && optionalDependencies) }),
        ...Object.keys(peerDependencies ?? {}).filter((name) => !peerDependenciesMeta?.[name]?.optional),
      ];
      for (const next of needed.flatMap((name) => folderOf(packages, folder, name) ?? [])) folders.add(next);
    }
    return folders;
  }

  const [all, required] = [reach(true), reach(false)];
  return Object.fromEntries(
    Object.entries(packages)
      .filter(([folder]) => all.has(folder))
      .map(([folder, entry]) => [folder, flagged(entry, !required.has(folder))]),
  );
}

/** With its keys in npm's order, or the first `npm install` would leave a change in the student's repository. */
function flagged(entry: Entry, isOptional: boolean): Entry {
  const fields = Object.entries(entry).filter(([key]) => !FLAGS.includes(key));
  const after = fields.findIndex(([key, value]) => key === 'os' || value?.constructor === Object);
  return Object.fromEntries(
    isOptional ? fields.toSpliced(after < 0 ? fields.length : after, 0, ['optional', true]) : fields,
  );
}

/** Where Node finds `name` from a package's folder. */
function folderOf(packages: Tree, from: string, name: string): string | undefined {
  const folder = path.posix.join(from, 'node_modules', name);
  if (folder in packages) return folder;
  return from === '' ? undefined : folderOf(packages, from.slice(0, from.lastIndexOf('node_modules/')), name);
}
