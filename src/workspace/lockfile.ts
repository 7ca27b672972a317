import { createHash } from 'node:crypto';
import packageJson from '../../package.json' with { type: 'json' };
import { lockedTree } from '../grading/bundle/packages/locked-tree.ts';
import type { Kata } from '../grading/catalog/catalog.ts';
import { pinsFor } from './kata-needs.ts';

interface Manifest {
  name: string;
  dependencies: Record<string, string>;
}

/** A workspace's lockfile: the versions that this package was tested with. Nothing where npm installed us without ours. */
export function lockfile(
  { name, dependencies }: Manifest,
  tarball: Uint8Array,
  katas: readonly Kata[],
  isPack = false,
): object | undefined {
  const needed = pinsFor(katas, isPack).dependencies;
  const tree = lockedTree(Object.keys(needed));
  if (!tree) return undefined;
  const { version, license, engines, bin } = packageJson;
  const harness = {
    version,
    resolved: dependencies[packageJson.name],
    integrity: `sha512-${createHash('sha512').update(tarball).digest('base64')}`,
    license,
    dependencies: needed,
    bin,
    engines,
  };
  const packages = {
    ...tree,
    '': { name, dependencies, engines },
    [`node_modules/${packageJson.name}`]: harness,
  };
  return {
    name,
    lockfileVersion: 3,
    requires: true,
    packages: Object.fromEntries(Object.entries(packages).sort(([a], [b]) => a.localeCompare(b, 'en'))),
  };
}
