import { createHash } from 'node:crypto';
import { accessSync, constants, existsSync, mkdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { removeTree, renameHeld } from '../../../disk/files.ts';
import { inert } from '../../../text/inert.ts';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { cacheFolder } from '../cache.ts';
import { ownPackage } from '../packages/installed.ts';
import { type Lockfile, npmInstall } from './npm-install.ts';

/** The packages that one lab runs on. */
export interface Stack {
  /** The folder whose node_modules holds them. There is none where this package's own are the same versions. */
  root?: string;
  /** Those that were asked for by name. */
  names: string[];
}

export const OWN_STACK: Stack = { names: [] };

const INSTALLED = path.join(PACKAGE_ROOT, 'node_modules', '.cache', 'react-katas-labs');

export function dependenciesOf({ packages }: Lockfile): Record<string, string> {
  return packages['']?.dependencies ?? {};
}

/** Such a lockfile only names versions, which were those of this package's own copies. */
export function isTreeless({ packages }: Lockfile): boolean {
  return Object.keys(packages).length === 1;
}

/** The stack that a lockfile describes. It is fetched the first time, and labs that have the same one share it. */
export async function stackOf(lockfile: Lockfile, forWhat: string): Promise<Stack> {
  const dependencies = dependenciesOf(lockfile);
  const names = Object.keys(dependencies);
  if (isTreeless(lockfile) && names.every((name) => ownPackage(name)?.version === dependencies[name]))
    return { names };
  const known = path.join(INSTALLED, nameOf(lockfile));
  if (existsSync(known)) return { root: realpathSync(known), names };
  sayFetching(dependencies, forWhat);
  const { folder } = await npmInstall(stacksFolder(), { dependencies }, lockfile);
  return keepStack(folder, lockfile);
}

/** Takes a finished install as that of this lockfile. Another process may have been quicker. */
export function keepStack(draft: string, lockfile: Lockfile): Stack {
  const root = path.join(path.dirname(draft), nameOf(lockfile));
  try {
    if (!existsSync(root)) renameHeld(draft, root);
  } catch (error) {
    if (!existsSync(root)) throw error;
  }
  removeTree(draft);
  return { root: realpathSync(root), names: Object.keys(dependenciesOf(lockfile)) };
}

export function sayFetching(dependencies: Record<string, string>, forWhat: string): void {
  const list = Object.entries(dependencies).map(([name, spec]) => `${name}@${spec}`);
  console.error(inert(`Fetching the packages of ${forWhat}, with no install scripts: ${list.join(', ')}`));
}

/** In a read-only install, a run fetches into a folder of its own. */
export function stacksFolder(): string {
  try {
    mkdirSync(INSTALLED, { recursive: true });
    accessSync(INSTALLED, constants.W_OK);
    return INSTALLED;
  } catch {
    return path.join(cacheFolder(), 'labs');
  }
}

function nameOf({ packages }: Lockfile): string {
  return createHash('sha256').update(JSON.stringify(packages)).digest('hex').slice(0, 16);
}
