import { mkdirSync, readdirSync, readFileSync, rmdirSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import path from 'node:path';
import { removeTree } from '../../disk/files.ts';
import { UsageError } from '../../text/usage-error.ts';

const LOCK = '.kata-lock';
/** A lock is made first and written to next. */
const WRITING_MS = 5000;

/** Runs `work` with `dir` to itself. The lock of a run that was killed is taken over. */
export async function withLockedFolder<T>(dir: string, work: () => Promise<T>): Promise<T> {
  if (statSync(dir, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new UsageError(`--out "${dir}" is a file. Name a new or empty folder.`);
  }
  const isNew = mkdirSync(dir, { recursive: true }) !== undefined;
  const file = path.join(dir, LOCK);
  // proper-lockfile goes by a lock's age: it gives away that of a paused or busy run, and keeps that of a killed one.
  if (!take(file) && !(clearIfStale(file) && take(file))) {
    throw new UsageError(
      `Another run is using "${dir}". Wait for it, or name another --out. If none is running, delete "${file}".`,
    );
  }
  try {
    return await work();
  } finally {
    removeTree(file);
    if (isNew && readdirSync(dir).length === 0) rmdirSync(dir);
  }
}

function take(file: string): boolean {
  try {
    writeFileSync(file, `${process.pid} ${hostname()}`, { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function clearIfStale(file: string): boolean {
  const [pid, host] = readFileSync(file, 'utf8').split(' ');
  const isStale = pid
    ? host === hostname() && !isRunning(Number(pid))
    : Date.now() - statSync(file).mtimeMs > WRITING_MS;
  if (isStale) removeTree(file);
  return isStale;
}

function isRunning(pid: number): boolean {
  try {
    // In a container, each run may get the same number.
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
