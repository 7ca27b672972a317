import { exec } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { removeTree } from '../../../disk/files.ts';

/** As much of npm's lockfile as is read here. */
export interface Lockfile {
  lockfileVersion: number;
  packages: Record<
    string,
    {
      version?: string;
      dependencies?: Record<string, string>;
      peerDependencies?: Record<string, string>;
      peerDependenciesMeta?: Record<string, { optional?: boolean }>;
    }
  >;
}

/** It holds no word of the lab's, so a shell may run it. On Windows, only a shell can start npm. */
const COMMAND =
  'npm install --ignore-scripts --legacy-peer-deps --omit=optional --no-bin-links --no-audit --no-fund --package-lock --lockfile-version=3 --omit-lockfile-registry-resolved --no-engine-strict --prefer-offline --loglevel=error';
const MOST_MINUTES = 10;

export class NpmFailed extends Error {}

/** Installs into a new folder under `parent`, and gives that folder and its lockfile. */
export async function npmInstall(
  parent: string,
  manifest: { dependencies: Record<string, string>; overrides?: Record<string, string> },
  lockfile?: Lockfile,
): Promise<{ folder: string; lockfile: Lockfile }> {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(path.join(parent, 'draft-'));
  // Another user may grade with it, as on Gradescope.
  chmodSync(folder, 0o755);
  const lockPath = path.join(folder, 'package-lock.json');
  writeFileSync(
    path.join(folder, 'package.json'),
    JSON.stringify({ name: 'lab', private: true, ...manifest }),
  );
  if (lockfile) writeFileSync(lockPath, JSON.stringify(lockfile));
  try {
    await runNpm(COMMAND, folder);
    return { folder, lockfile: JSON.parse(readFileSync(lockPath, 'utf8')) as Lockfile };
  } catch (error) {
    removeTree(folder);
    throw error;
  }
}

/** A shell runs `command`, so it must hold no word of a lab's or a hand-in's. */
export async function runNpm(command: string, cwd: string): Promise<void> {
  try {
    await promisify(exec)(command, { cwd, timeout: MOST_MINUTES * 60_000, maxBuffer: 2 ** 26 });
  } catch (error) {
    const { stderr = '', killed } = error as { stderr?: string; killed?: boolean };
    const lines = stderr.split(/\r?\n/).map((line) => line.replace(/^npm (error|ERR!)/, '').trim());
    const said = lines
      .filter((line) => line !== '' && !line.includes('complete log'))
      .slice(0, 5)
      .join(' ');
    throw new NpmFailed(
      killed
        ? `npm did not finish in ${MOST_MINUTES} minutes.`
        : `npm says: ${said || (error as Error).message}`,
    );
  }
}
