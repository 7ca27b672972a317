import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import packageJson from '../../package.json' with { type: 'json' };
import { PACKAGE_ROOT } from '../grading/catalog/roots.ts';

export const LOCKFILE = 'package-lock.json';

interface Manifest {
  name: string;
  dependencies: Record<string, string>;
}

type Entries = Record<string, { dev?: boolean }>;

/** A workspace's lockfile: the versions that this package was tested with. Nothing where npm installed us without ours. */
export function lockfile({ name, dependencies }: Manifest, tarball: Uint8Array): object | undefined {
  const own = path.join(PACKAGE_ROOT, LOCKFILE);
  if (!existsSync(own)) return undefined;
  const { packages } = JSON.parse(readFileSync(own, 'utf8')) as { packages: Entries };
  const { version, license, engines, bin } = packageJson;
  const harness = {
    version,
    resolved: dependencies[packageJson.name],
    integrity: `sha512-${createHash('sha512').update(tarball).digest('base64')}`,
    license,
    dependencies: packageJson.dependencies,
    bin,
    engines,
  };
  return {
    name,
    lockfileVersion: 3,
    requires: true,
    packages: {
      ...Object.fromEntries(Object.entries(packages).filter(([, { dev }]) => !dev)),
      '': { name, dependencies, engines },
      [`node_modules/${packageJson.name}`]: harness,
    },
  };
}
