// An update's package.json and lockfile are those of a new workspace, with what their owner has added.
import { createHash } from 'node:crypto';
import * as z from 'zod';
import packageJson from '../../../package.json' with { type: 'json' };
import { decodeText } from '../../grading/intake/decode-text.ts';
import type { FileMap } from '../file-set.ts';
import { LAUNCHER } from '../launcher.ts';
import { endedLike } from './read-file.ts';

const Names = z.record(z.string(), z.string()).optional();
const Settings = z.record(z.string(), z.unknown()).optional();

export const Manifest = z.looseObject({
  version: z.string().optional(),
  scripts: Names,
  engines: Names,
  dependencies: Names,
  devDependencies: Names,
  /** In a harness: the pins of the packages that it fetches when they are needed. */
  onDemand: Names,
  overrides: Settings,
  allowScripts: Settings,
});
export type Manifest = z.infer<typeof Manifest>;

export const Lock = z.looseObject({ packages: z.record(z.string(), z.looseObject({})).optional() });
export type Lock = z.infer<typeof Lock>;

interface Side {
  harness: FileMap;
  manifest: Manifest;
  lock?: Lock;
}

export function harnessManifest(harness: FileMap): Manifest {
  return JSON.parse(String(harness.get('package.json'))) as Manifest;
}

/** The version of each package that a harness was tested with. */
function pinsOf(harness: FileMap): Record<string, string | undefined> {
  const own = harnessManifest(harness);
  return { ...own.onDemand, ...own.dependencies };
}

/** A package that its owner added, or moved off our version, stays. So does one of ours that `isUsed` by work. */
export function mergedManifest(mine: Side, theirs: Side, isUsed = (_name: string) => false): Manifest {
  const [oldPins, newPins] = [pinsOf(mine.harness), pinsOf(theirs.harness)];
  const [own, next] = [mine.manifest, theirs.manifest];
  const added = Object.entries(next.dependencies ?? {}).filter(([name]) => !own.devDependencies?.[name]);
  const [wasOurs, isOurs] = [mine, theirs].map(({ harness }) => harnessManifest(harness).dependencies);
  const goes = (name: string, version: string): boolean =>
    version === wasOurs?.[name] && !isOurs?.[name] && !isUsed(name);
  const kept = Object.entries(own.dependencies ?? {})
    .filter(([name, version]) => !goes(name, version))
    .map(
      ([name, version]) =>
        [
          name,
          version === oldPins[name] ? (next.dependencies?.[name] ?? newPins[name] ?? version) : version,
        ] as const,
    );
  return {
    ...own,
    engines: { ...own.engines, ...next.engines },
    scripts: { ...own.scripts, ...next.scripts, ...withLauncher(own).scripts },
    allowScripts: { ...own.allowScripts, ...next.allowScripts, ...own.allowScripts },
    overrides: { ...own.overrides, ...next.overrides, ...own.overrides },
    dependencies: Object.fromEntries(
      [...new Map([...added, ...kept])].sort(([a], [b]) => a.localeCompare(b, 'en')),
    ),
  };
}

/** `next`'s package.json, which must also install what the katas that are kept from `old` needed. */
export function withNeedsOf(old: FileMap, next: FileMap): Buffer {
  const manifest = harnessManifest(next);
  const had = harnessManifest(old).dependencies ?? {};
  const needed = Object.entries(manifest.onDemand ?? {}).filter(([name]) => name in had);
  if (needed.length === 0) return next.get('package.json')!;
  const onDemand = Object.fromEntries(Object.entries(manifest.onDemand!).filter(([name]) => !(name in had)));
  return jsonLike(undefined, {
    ...manifest,
    dependencies: { ...manifest.dependencies, ...Object.fromEntries(needed) },
    onDemand,
  });
}

/** A script that starts kata directly would go on using an old install. */
export function withLauncher(manifest: Manifest): Manifest {
  const scripts = Object.entries(manifest.scripts ?? {}).map(
    ([name, line]) => [name, line.replace(/^kata(?= |$)/, `node ${LAUNCHER}`)] as const,
  );
  return { ...manifest, scripts: Object.fromEntries(scripts) };
}

/** The next install prunes what `manifest` no longer needs. */
export function mergedLock(mine: Side, theirs: Side, manifest: Manifest, tarball: Buffer): Lock | undefined {
  const lock = theirs.lock ?? mine.lock;
  if (!lock?.packages) return undefined;
  const names = (of: Manifest): string => JSON.stringify([of.dependencies, of.devDependencies]);
  const hasAdded = names(manifest) !== names(theirs.manifest);
  const packages = { ...(hasAdded && mine.lock?.packages), ...lock.packages };
  const { dependencies, devDependencies, engines } = manifest;
  const harness = `node_modules/${packageJson.name}`;
  const own = harnessManifest(theirs.harness);
  return {
    ...lock,
    name: manifest.name,
    packages: {
      ...packages,
      '': { ...packages[''], name: manifest.name, dependencies, devDependencies, engines },
      [harness]: {
        ...packages[harness],
        version: own.version,
        dependencies: own.dependencies,
        // With the old checksum, npm would install the old graders from its cache.
        integrity: `sha512-${createHash('sha512').update(tarball).digest('base64')}`,
      },
    },
  };
}

/** `value` in the layout of the file that it replaces. */
export function jsonLike(old: Buffer | undefined, value: unknown): Buffer {
  const indent = old && /^[ \t]+(?=")/m.exec(decodeText(old))?.[0];
  return endedLike(old, `${JSON.stringify(value, null, indent ?? 2)}\n`);
}
