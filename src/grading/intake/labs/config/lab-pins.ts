import { minVersion, validRange } from 'semver';
import { at, type Data, fieldsOf, readJson } from '../../project/config-data.ts';
import { textAt } from '../../project/paths.ts';
import type { Files } from '../../work.ts';
import { LockedVersions } from './locked-versions.ts';

/** The packages that a lab's package.json lists, and the versions that its lockfile gives them. */
export class LabPins {
  readonly manifest: Data;
  readonly locked: LockedVersions;
  /** As written: a range, a tag, an alias or an address. */
  readonly listed: Map<string, string>;

  constructor(files: Files) {
    this.manifest = readJson(textAt(files, 'package.json'), 'package.json');
    this.locked = new LockedVersions(files);
    this.listed = new Map(
      ['peerDependencies', 'devDependencies', 'dependencies']
        .flatMap((field) => [...fieldsOf(at(this.manifest, field))])
        .flatMap(([name, spec]) => (typeof spec === 'string' ? [[name, spec.trim() || '*'] as const] : [])),
    );
  }

  /** The locked version, or else what package.json asks for. */
  specOf(name: string): string | undefined {
    const written = this.listed.get(name);
    return (/[:/]/.test(written ?? '') ? undefined : this.locked.versionOf(name, written)) ?? written;
  }

  majorOf(name: string): number | undefined {
    return majorOf(this.specOf(name));
  }
}

/** Nothing for a tag, an address, or a range that takes any version. */
export function majorOf(spec: string | undefined): number | undefined {
  const range = validRange(spec, { loose: true });
  return range === null || range === '*' ? undefined : minVersion(range)?.major;
}
