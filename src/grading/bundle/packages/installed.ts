import { readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { ownWorkspace } from '../../catalog/trust.ts';
import { Basis } from '../basis.ts';
import { ALLOWED_PACKAGES, isSharedPackage } from './allowed.ts';
import { HARNESS_PACKAGES } from './harness.ts';
import { exactVersion, ON_DEMAND, providerOf, withCompanions } from './on-demand.ts';

export interface Installed {
  /** Its own name, and its folder's, which differs when npm installed it under an alias. */
  name: string;
  installedAs: string;
  version: string;
  major: number;
  dir: string;
  /** The folder from which `installedAs` leads to it. */
  from: string;
  /** Its `exports`, `style` and the like. */
  manifest: Record<string, unknown>;
}

const HARNESS = 'react-katas';
/** A workspace names these for its editor's sake. */
const IN_EVERY_WORKSPACE = ['vite', 'vitest'];

/** The packages that work may import where `workspace` grades it. Each is looked for once, when it is asked for. */
export class Packages {
  /** Hears of each package that is asked for, and of what is read from it. */
  readonly basis: Basis;
  readonly #workspace: string;
  readonly #own: string[];
  readonly #stack: string | undefined;
  #owners: Installed[] | undefined;
  #isUsed = false;

  constructor(workspace: string, basis: Basis = new Basis(), stack?: string) {
    this.#stack = stack;
    this.#workspace = workspace;
    this.#own = [ownWorkspace(workspace), PACKAGE_ROOT];
    this.basis = basis;
  }

  /** Whether any that was asked for was found. */
  get isUsed(): boolean {
    return this.#isUsed;
  }

  /** What the owner of the workspace, or of this clone, has installed. */
  get owners(): Installed[] {
    return (this.#owners ??= [...new Set([...this.#own, this.#workspace])].flatMap(ownersIn));
  }

  /** Of several versions, the one with this major; else the one under its plain name. */
  find(name: string, major?: number): Installed | undefined {
    const all = this.versionsOf(name);
    this.basis.inputs.add(`package:${name}`);
    this.#isUsed ||= all.length > 0;
    return all.find((one) => one.major === major) ?? all.find((one) => one.installedAs === name) ?? all[0];
  }

  /** The owner's copy at this major. One in a folder that may be a hand-in does not count. */
  findOwn(name: string, major: number): Installed | undefined {
    this.basis.inputs.add(`package:${name}`);
    return this.versionsOf(name).find((one) => one.major === major && this.#own.includes(one.from));
  }

  /** A folder that may be a hand-in comes last, so that its copy never stands in for ours. */
  versionsOf(name: string): Installed[] {
    const named = this.owners.filter((one) => [one.name, one.installedAs].includes(name));
    const own = named.filter(({ from }) => this.#own.includes(from));
    return [...new Set([this.inStack(name) ?? [], own, shipped(name), named].flat())];
  }

  /** A lab's own copy. */
  inStack(name: string): Installed | undefined {
    const found = this.#stack === undefined ? undefined : installedFrom(this.#stack, name);
    return found && this.#isInStack(found.dir) ? found : undefined;
  }

  /** Whether a file is a package's: never a solution, a grader or anything else that a link leads to. */
  holds(file: string): boolean {
    const real = realpathSync(file);
    if (this.#isInStack(real)) return true;
    const fromHarness = path.relative(realpathSync(PACKAGE_ROOT), real);
    const isElsewhere = fromHarness.startsWith(`..${path.sep}`) || path.isAbsolute(fromHarness);
    const isOurs = !isElsewhere && !/^node_modules[\\/](?!\.cache)/.test(fromHarness);
    const folders = real.split(path.sep);
    const last = folders.lastIndexOf('node_modules');
    return last >= 0 && folders[last + 1] !== HARNESS && !isOurs;
  }

  #isInStack(real: string): boolean {
    return this.#stack !== undefined && real.startsWith(path.join(this.#stack, 'node_modules', path.sep));
  }
}

/** One of this package's own dependencies. Where it was left out, another version may have come by another way. */
export function ownPackage(name: string): Installed | undefined {
  const [found, pin] = [installedFrom(PACKAGE_ROOT, name), ON_DEMAND.get(name)];
  return pin === undefined || found?.version === exactVersion(pin) ? found : undefined;
}

/** What must be fetched before these dependencies of ours can be used. Only a workspace lacks any. */
export function lacking(names: readonly string[]): string[] {
  return withCompanions(names).filter((name) => ON_DEMAND.has(name) && !ownPackage(name));
}

/** All that was left out, but for a package whose owner's version is the one that work gets. */
export function everyOnDemand(): string[] {
  const owners = ownersIn(ownWorkspace(path.dirname(PACKAGE_ROOT))).map(({ installedAs }) => installedAs);
  const isOwners = (name: string): boolean =>
    owners.includes(name) && ALLOWED_PACKAGES.includes(name) && !isSharedPackage(name);
  return [...ON_DEMAND.keys()].filter((name) => !isOwners(name));
}

export function isShipped(name: string): boolean {
  return shipped(name).length > 0 || awaitsInstall(name);
}

/** Whether `name` is of our list, and this workspace has yet to fetch it. */
export function awaitsInstall(name: string): boolean {
  const provider = providerOf(name);
  return provider !== undefined && ON_DEMAND.has(provider) && !ownPackage(provider);
}

function shipped(name: string): Installed[] {
  if (ALLOWED_PACKAGES.includes(name)) {
    return [name, ...(name === 'tailwindcss' ? ['tailwindcss-3'] : [])].flatMap(
      (one) => ownPackage(one) ?? [],
    );
  }
  // Radix's older spelling has a package for each part, and the newer one depends on them all.
  const radix = name.startsWith('@radix-ui/') ? ownPackage('radix-ui') : undefined;
  return [radix && installedFrom(radix.dir, name)].filter((one) => one !== undefined);
}

function ownersIn(root: string): Installed[] {
  const manifest = manifestIn(root);
  const notOwners =
    manifest?.name === HARNESS ? [...HARNESS_PACKAGES, ...ALLOWED_PACKAGES] : IN_EVERY_WORKSPACE;
  return Object.keys({ ...Object(manifest?.devDependencies), ...Object(manifest?.dependencies) })
    .filter((name) => !notOwners.includes(name))
    .flatMap((name) => installedFrom(root, name) ?? [])
    .filter(({ name }) => name !== HARNESS);
}

/** The package that this name leads to from a folder. */
export function installedFrom(from: string, installedAs: string): Installed | undefined {
  for (let above = from; ; above = path.dirname(above)) {
    const dir = path.join(above, 'node_modules', installedAs);
    const manifest = manifestIn(dir);
    if (manifest) {
      const version = String(manifest.version);
      const name = typeof manifest.name === 'string' ? manifest.name : installedAs;
      return {
        name,
        installedAs,
        version,
        major: Number.parseInt(version),
        dir: realpathSync(dir),
        from,
        manifest,
      };
    }
    if (above === path.dirname(above)) return undefined;
  }
}

function manifestIn(dir: string): Record<string, unknown> | undefined {
  try {
    return Object(JSON.parse(new TextDecoder().decode(readFileSync(path.join(dir, 'package.json')))));
  } catch {
    return undefined;
  }
}
