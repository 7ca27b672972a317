import path from 'node:path';
import { satisfies } from 'semver';
import { isForTests, NODE_PACKAGES } from '../../test-runner/tool-names.ts';
import { SHARED_PACKAGES } from '../packages/allowed.ts';
import { type Installed, installedFrom, ownPackage } from '../packages/installed.ts';
import type { PackageUse } from '../packages/package-use.ts';
import type { Stack } from './stack.ts';

/** Ours stand in for these where a lab does not list them. */
const SUPPLIED = /^(@testing-library\/(react|dom|jest-dom|user-event)|@vitest\/(expect|spy)|chai)$/;

/** Finds a package for a lab: in its stack, and else as for any work. */
export class LabPackages {
  readonly #taken = new Map<string, Installed | undefined>();

  constructor(
    readonly stack: Stack,
    readonly use: PackageUse,
    /** The majors that the hand-in asks for. */
    readonly pins: ReadonlyMap<string, number | undefined>,
  ) {}

  /** The lab's own copy. */
  inStack(name: string): Installed | undefined {
    const { root, names } = this.stack;
    if (root === undefined) return names.includes(name) ? ownPackage(name) : undefined;
    const found = installedFrom(root, name);
    return found && this.holds(found.dir) ? found : undefined;
  }

  holds(file: string): boolean {
    return this.stack.root !== undefined && file.startsWith(this.stack.root + path.sep);
  }

  /** Whether the lab has it, whatever any other work may import. */
  has(name: string): boolean {
    return SUPPLIED.test(name) || this.inStack(name) !== undefined;
  }

  get hasJsxRuntime(): boolean {
    return !satisfies(this.inStack('react')?.version ?? '', '<16.14');
  }

  /** A sentence for each package that runs at another major than the hand-in pins. */
  get notes(): string[] {
    return [...this.#taken].flatMap(([name, found]) => {
      const pinned = this.pins.get(name);
      const differs =
        found && pinned !== undefined && pinned !== found.major && name !== 'react-dom' && !isForTests(name);
      return differs
        ? `The project pins ${name} ${pinned}, but its tests ran on ${name} ${found.major}.`
        : [];
    });
  }

  /** One that cannot be found is recorded as missing. */
  take(name: string): Installed | undefined {
    if (!this.#taken.has(name)) this.#taken.set(name, this.#find(name));
    return this.#taken.get(name);
  }

  #find(name: string): Installed | undefined {
    if (Object.values(NODE_PACKAGES).includes(name)) return this.#supplied(name);
    // It must be the one that Vitest's matchers are added to.
    const vitest = name === 'chai' && this.inStack('@vitest/expect');
    if (vitest) return installedFrom(vitest.dir, name);
    const pinned = this.pins.get(name);
    const own = this.inStack(name);
    // What only came along with another package may be any version.
    if (own && (this.stack.names.includes(name) || pinned === undefined || pinned === own.major)) return own;
    if (SUPPLIED.test(name)) return this.#supplied(name);
    const found =
      this.use.packages.find(name, pinned) ?? (SHARED_PACKAGES.includes(name) ? ownPackage(name) : undefined);
    if (found && this.#fits(found)) return found;
    this.use.want(name);
    return undefined;
  }

  #supplied(name: string): Installed | undefined {
    return this.use.need(name) ? ownPackage(name) : undefined;
  }

  /** A copy that is made for another React, or another router's names, would fail right work. */
  #fits({ name, major, manifest }: Installed): boolean {
    const pinned = this.pins.get(name) ?? major;
    if (name.startsWith('react-router') && pinned !== major && Math.min(pinned, major) < 6) return false;
    const [react, range] = [this.inStack('react'), Object(manifest.peerDependencies).react as unknown];
    return pinned === major && this.pins.has(name)
      ? true
      : !react || typeof range !== 'string' || satisfies(react.version, range);
  }
}
