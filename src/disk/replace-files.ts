import { existsSync } from 'node:fs';
import { mkdir, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { UsageError } from '../text/usage-error.ts';
import { renameHeld } from './files.ts';
import { slashPath } from './slash-path.ts';

/** What an output folder keeps of the files that were written to it. */
export const LEDGER = '.kata-written.json';

/**
 * Swaps an earlier run's files, `old`, for those that `write` puts in the folder that it is handed. After a failure
 * the earlier ones are all back. All leave before any new one comes, so not even a kill leaves a mix of two runs.
 * A file that is not among `old` is never replaced.
 */
export async function replaceFiles<T>(
  dir: string,
  old: readonly string[],
  write: (fresh: string) => Promise<T>,
): Promise<T> {
  const work = path.join(dir, '.kata-swap');
  const [fresh, aside] = [path.join(work, 'new'), path.join(work, 'old')];
  const moved: [from: string, to: string][] = [];
  const move = async (name: string, from: string, to: string): Promise<void> => {
    const pair: [string, string] = [path.join(from, name), path.join(to, name)];
    if (existsSync(pair[1]))
      throw new UsageError(
        `"${pair[1]}" would be replaced, so nothing was written. Move it, then try again.`,
      );
    await mkdir(path.dirname(pair[1]), { recursive: true });
    renameHeld(...pair, path.join(dir, name));
    moved.push(pair);
  };
  await rm(work, { recursive: true, force: true });
  await mkdir(fresh, { recursive: true });
  try {
    const written = await write(fresh);
    const names = await filesIn(fresh);
    // results.json leaves first and comes last, so a folder that has it is whole. The ledger does the reverse.
    const turn = (name: string): number => Number(name === 'results.json') - Number(name === LEDGER);
    for (const name of old.toSorted((a, b) => turn(b) - turn(a))) {
      if (existsSync(path.join(dir, name))) await move(name, dir, aside);
    }
    for (const name of names.sort((a, b) => turn(a) - turn(b))) await move(name, fresh, dir);
    return written;
  } catch (error) {
    for (const [from, to] of moved.reverse()) renameHeld(to, from);
    throw error;
  } finally {
    await rm(work, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** With forward slashes. */
export async function filesIn(dir: string): Promise<string[]> {
  const entries = await readdir(dir, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => slashPath(dir, path.join(parentPath, name)));
}
