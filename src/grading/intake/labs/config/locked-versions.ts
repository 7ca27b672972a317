import { maxSatisfying, satisfies, valid } from 'semver';
import { textAt } from '../../project/paths.ts';
import type { Files } from '../../work.ts';

const NAME = String.raw`((?:@[\w.-]+/)?[\w.-]+)`;
const VERSION = String.raw`(\d+\.\d+\.\d+(?:-[\w.-]+)?)`;

/** How the other package managers write a name and its version. */
const ENTRIES = {
  'yarn.lock': String.raw`^"?${NAME}@.*:\r?\n\s+version:? "?${VERSION}`,
  'pnpm-lock.yaml': String.raw`^  '?/?${NAME}[@/]${VERSION}`,
  'bun.lock': String.raw`\["${NAME}@${VERSION}"`,
};

interface NpmEntry {
  version?: string;
  packages?: Record<string, NpmEntry>;
  dependencies?: Record<string, NpmEntry>;
}

/** What a project's lockfile holds, whichever tool wrote it. Its addresses are never used. */
export class LockedVersions {
  readonly all = new Map<string, Set<string>>();
  /** The lockfile that was found and could not be read. */
  readonly unread: string | undefined;
  readonly #topLevel = new Map<string, string>();

  constructor(files: Files) {
    const file = ['npm-shrinkwrap.json', 'package-lock.json', ...Object.keys(ENTRIES), 'bun.lockb'].find(
      (name) => files.has(name),
    );
    const text = textAt(files, file);
    if (file !== undefined && file in ENTRIES) {
      for (const [, name, version] of text.matchAll(new RegExp(ENTRIES[file as keyof typeof ENTRIES], 'gm')))
        this.#add(name!, version, false);
    } else {
      try {
        this.#addTree(JSON.parse(text) as NpmEntry, true);
      } catch {
        // It is told as `unread`.
      }
    }
    this.unread = this.all.size === 0 && text.length > 500 ? file : undefined;
  }

  /** The version that the project's own files get. A lockfile that is older than `range` gives none. */
  versionOf(name: string, range = '*'): string | undefined {
    const top = this.#topLevel.get(name);
    const fits = (version: string): boolean =>
      !/\d/.test(range) || satisfies(version, range, { loose: true });
    if (top !== undefined) return fits(top) ? top : undefined;
    return maxSatisfying([...(this.all.get(name) ?? [])].filter(fits), '*') ?? undefined;
  }

  /** Only npm's lockfile says which version lies at the top of node_modules. */
  isTopLevel(name: string): boolean {
    return this.#topLevel.has(name);
  }

  #addTree({ packages, dependencies = {} }: NpmEntry, isTop: boolean): void {
    for (const [place, { version }] of Object.entries(packages ?? {})) {
      const names = place.split('node_modules/');
      if (names.length > 1) this.#add(names.at(-1)!, version, names.length === 2 && names[0] === '');
    }
    for (const [name, entry] of Object.entries(packages ? {} : dependencies)) {
      this.#add(name, entry.version, isTop);
      this.#addTree(entry, false);
    }
  }

  #add(name: string, version: string | undefined, isTop: boolean): void {
    if (version === undefined || !valid(version)) return;
    this.all.set(name, (this.all.get(name) ?? new Set<string>()).add(version));
    if (isTop) this.#topLevel.set(name, version);
  }
}
