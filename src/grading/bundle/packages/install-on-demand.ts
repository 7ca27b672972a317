import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { onExit } from 'signal-exit';
import { kataCommand } from '../../../text/kata-command.ts';
import { UsageError } from '../../../text/usage-error.ts';
import { findWorkspace, PACKAGE_ROOT } from '../../catalog/roots.ts';
import { cacheFolder } from '../cache.ts';
import { NpmFailed, runNpm } from '../stack/npm-install.ts';
import { quoted } from './install-command.ts';
import { lacking, ownPackage } from './installed.ts';
import { LOCKFILE, lockedTree, type Tree } from './locked-tree.ts';
import { ON_DEMAND, pinned } from './on-demand.ts';

/** Nothing is saved, so that a teacher's update merges cleanly. `--force` passes over the owner's own peer conflicts. */
const COMMAND =
  'npm install --no-save --ignore-scripts --force --no-audit --no-fund --prefer-offline --fetch-retries=1 --loglevel=error';

const HARNESS = 'node_modules/react-katas';

/** Adds what this workspace lacks of these packages to its node_modules, at our pins. `say` hears of it first. */
export async function installOnDemand(names: readonly string[], say: (words: string) => void): Promise<void> {
  const absent = lacking(names);
  if (absent.length === 0) return;
  say(`Fetching, with no install scripts: ${absent.map(pinned).join(', ')}`);
  // npm removes each unsaved package that the command does not name.
  const all = [...absent, ...[...ON_DEMAND.keys()].filter((name) => ownPackage(name))];
  const workspace = findWorkspace(path.dirname(PACKAGE_ROOT));
  const unsaved = unsavedHarness(workspace);
  const specs = [...all.map(pinned), ...(unsaved ? [unsaved.spec] : [])];
  const again = kataCommand(`install ${names.length > 3 ? '--all' : names.map(quoted).join(' ')}`);
  try {
    await withLocked(workspace, lockedTree(all), unsaved?.tree, () =>
      runNpm(`${COMMAND} ${specs.map((spec) => `"${spec}"`).join(' ')}`, workspace),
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

/** A teacher's template runs an update that its package.json does not name. npm must not put the old one back. */
function unsavedHarness(workspace: string): { spec: string; tree: Tree } | undefined {
  const [locked, tree] = [LOCKFILE, 'node_modules/.package-lock.json']
    .map((name) => path.join(workspace, name))
    .map((file) => (existsSync(file) ? parsed(readFileSync(file))?.packages : undefined));
  const spec = tree?.[HARNESS]?.resolved ?? '';
  const isUnsaved = /^file:[\w./-]+$/.test(spec) && spec !== locked?.[HARNESS]?.resolved;
  return tree && isUnsaved ? { spec, tree } : undefined;
}

/**
 * npm takes the versions of a package's own dependencies from the workspace's lockfile alone, so ours are in that file
 * while it runs. If we are killed meanwhile, the next install takes them out, be it ours or npm's.
 */
async function withLocked(
  workspace: string,
  ours: Tree | undefined,
  installed: Tree | undefined,
  run: () => Promise<void>,
): Promise<void> {
  const file = path.join(workspace, LOCKFILE);
  if (!existsSync(file)) return run();
  const found = readFileSync(file);
  const before = existsSync(backupOf(found)) ? readFileSync(backupOf(found)) : found;
  const lock = parsed(before);
  if (!lock) return run();
  const merged = JSON.stringify({ ...lock, packages: { ...ours, ...lock.packages, ...installed } }, null, 2);
  writeFileSync(backupOf(merged), before);
  const restore = (): void => writeFileSync(file, before);
  const forget = onExit(restore);
  try {
    writeFileSync(file, merged);
    await run();
  } finally {
    forget();
    restore();
  }
}

function backupOf(merged: Uint8Array | string): string {
  return path.join(
    cacheFolder(),
    `lock-${createHash('sha256').update(merged).digest('hex').slice(0, 16)}.json`,
  );
}

/** One with a merge conflict in it is left to npm, which reads those. */
function parsed(bytes: Uint8Array): { packages?: Tree } | undefined {
  try {
    return JSON.parse(new TextDecoder().decode(bytes)) as { packages?: Tree };
  } catch {
    return undefined;
  }
}
