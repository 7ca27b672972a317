import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { onExit } from 'signal-exit';
import { kataCommand } from '../../../text/kata-command.ts';
import { UsageError } from '../../../text/usage-error.ts';
import { findWorkspace, PACKAGE_ROOT } from '../../catalog/roots.ts';
import { NpmFailed, runNpm } from '../stack/npm-install.ts';
import { quoted } from './install-command.ts';
import { lacking, ownPackage } from './installed.ts';
import { LOCKFILE, lockedTree, type Tree } from './locked-tree.ts';
import { ON_DEMAND, pinned } from './on-demand.ts';

/** Nothing is saved, so that a teacher's update merges cleanly. `--force` passes over the owner's own peer conflicts. */
const COMMAND =
  'npm install --no-save --ignore-scripts --force --no-audit --no-fund --prefer-offline --loglevel=error';

/** Adds what this workspace lacks of these packages to its node_modules, at our pins. `say` hears of it first. */
export async function installOnDemand(names: readonly string[], say: (words: string) => void): Promise<void> {
  const absent = lacking(names);
  if (absent.length === 0) return;
  say(`Fetching, with no install scripts: ${absent.map(pinned).join(', ')}`);
  // npm removes each unsaved package that the command does not name.
  const all = [...absent, ...[...ON_DEMAND.keys()].filter((name) => ownPackage(name))];
  const workspace = findWorkspace(path.dirname(PACKAGE_ROOT));
  const again = kataCommand(`install ${names.length > 3 ? '--all' : names.map(quoted).join(' ')}`);
  try {
    await withLocked(workspace, lockedTree(all), () =>
      runNpm(`${COMMAND} ${all.map((name) => `"${pinned(name)}"`).join(' ')}`, workspace),
    );
  } catch (error) {
    if (!(error instanceof NpmFailed)) throw error;
    throw new UsageError(
      `The packages could not be fetched. ${error.message}\nOnce npm can reach its registry, run: ${again}`,
    );
  }
  if (lacking(names).length > 0)
    throw new UsageError(
      `npm did not put the packages in "${workspace}". Run "npm ci" there, then: ${again}`,
    );
}

/**
 * npm takes the versions of a package's own dependencies from the workspace's lockfile alone, so ours are in that file
 * while it runs. If the power fails meanwhile, the next `npm install` takes them out.
 */
async function withLocked(
  workspace: string,
  tree: Tree | undefined,
  run: () => Promise<void>,
): Promise<void> {
  const file = path.join(workspace, LOCKFILE);
  const before = tree && existsSync(file) ? readFileSync(file) : undefined;
  const lock = before && parsed(before);
  if (!lock) return run();
  const restore = (): void => writeFileSync(file, before);
  const forget = onExit(restore);
  try {
    writeFileSync(file, JSON.stringify({ ...lock, packages: { ...tree, ...lock.packages } }, null, 2));
    await run();
  } finally {
    forget();
    restore();
  }
}

/** One with a merge conflict in it is left to npm, which reads those. */
function parsed(bytes: Uint8Array): { packages?: Tree } | undefined {
  try {
    return JSON.parse(new TextDecoder().decode(bytes)) as { packages?: Tree };
  } catch {
    return undefined;
  }
}
