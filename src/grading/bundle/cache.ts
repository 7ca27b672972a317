import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { removeTree } from '../../disk/files.ts';
import { PACKAGE_ROOT } from '../catalog/roots.ts';
import { isClutter } from '../intake/file-names.ts';
import { ALLOWED_PACKAGES } from './packages/allowed.ts';
import { HARNESS_PACKAGES } from './packages/harness.ts';
import { PINS } from './packages/on-demand.ts';

const STALE_MS = 24 * 60 * 60 * 1000;

let harness: string | undefined;
let folder: string | undefined;
let isBorrowed = false;

/** A hash of files and folders, the same wherever they lie and whichever line ends they have. */
export function hashOf(root: string, names: readonly string[]): string {
  const hash = createHash('sha256');
  const add = (name: string): void => {
    const file = path.join(root, name);
    if (fs.statSync(file).isDirectory()) {
      for (const inner of fs.readdirSync(file).sort()) if (!isClutter(inner, false)) add(`${name}/${inner}`);
    } else hash.update(`${name}\0${fs.readFileSync(file, 'latin1').replaceAll('\r\n', '\n')}\0`, 'latin1');
  };
  names.forEach(add);
  return hash.digest('hex').slice(0, 20);
}

/** What decides the harness's own bundles, and with a kata's folder, its marks. Which packages are installed does not. */
export function harnessHash(): string {
  if (harness !== undefined) return harness;
  const versions = [...HARNESS_PACKAGES, ...ALLOWED_PACKAGES].map((name) => PINS[name]);
  const parts = [hashOf(PACKAGE_ROOT, ['src/grading', 'src/text']), ...versions];
  return (harness = createHash('sha256').update(parts.join()).digest('hex').slice(0, 20));
}

/** Where the harness keeps what it has built for itself. No student's work or result goes here. */
export function cacheFolder(): string {
  return (folder ??= makeFolder());
}

/** The path of a cached file, made first if it is absent or stale. Several processes may race to make it. */
export async function cachedFile(
  name: string,
  make: () => Promise<string | Uint8Array>,
  isStale?: (file: string) => boolean,
): Promise<string> {
  const file = path.join(cacheFolder(), name);
  const owners = path.join(installFolder(), name);
  if (isBorrowed && !fs.existsSync(file) && fs.existsSync(owners))
    fs.writeFileSync(file, fs.readFileSync(owners));
  if (fs.existsSync(file) && !isStale?.(file)) return file;
  const draft = `${file}.${randomUUID()}`;
  fs.writeFileSync(draft, await make());
  try {
    fs.renameSync(draft, file);
  } catch (error) {
    // Windows refuses to replace a file that the race's winner has open.
    removeTree(draft);
    if (!fs.existsSync(file)) throw error;
  }
  return file;
}

function installFolder(): string {
  return path.join(PACKAGE_ROOT, 'node_modules', '.cache', 'react-katas', harnessHash());
}

function makeFolder(): string {
  try {
    const wanted = installFolder();
    if (fs.mkdirSync(wanted, { recursive: true })) removeStale(path.dirname(wanted));
    fs.accessSync(wanted, fs.constants.W_OK);
    fs.utimesSync(wanted, new Date(), new Date());
    return fs.realpathSync(wanted);
  } catch {
    // In a read-only install, each run copies what the owner has built into a folder of its own, and builds the rest.
    isBorrowed = true;
    const temporary = fs.mkdtempSync(path.join(os.tmpdir(), 'react-katas-'));
    process.once('exit', () => removeTree(temporary));
    return fs.realpathSync(temporary);
  }
}

function removeStale(parent: string): void {
  for (const name of fs.readdirSync(parent)) {
    const old = path.join(parent, name);
    if (Date.now() - fs.statSync(old).mtimeMs > STALE_MS) removeTree(old);
  }
}
