import { createRequire } from 'node:module';
import { at, type Data, fieldsOf } from './config-data.ts';
import type { Project } from './project.ts';

/** semver takes seconds over a megabyte. */
const LONGEST_RANGE = 64;

/** The packages that a package.json names. A range that is open to any later major pins none. */
export function readPins(manifest: Data): Project['pins'] {
  return new Map(
    ['devDependencies', 'dependencies']
      .flatMap((field) => [...fieldsOf(at(manifest, field))])
      .map(([name, range]) => [name, majorOf(range)]),
  );
}

function majorOf(range: Data): number | undefined {
  if (typeof range !== 'string' || range.length > LONGEST_RANGE) return undefined;
  const { minVersion, gtr }: typeof import('semver') = createRequire(import.meta.url)('semver');
  try {
    const { major } = minVersion(range, { loose: true })!;
    return gtr(`${major + 1}.0.0`, range, { loose: true }) ? major : undefined;
  } catch {
    // It is a tag, a path or an address.
    return undefined;
  }
}
