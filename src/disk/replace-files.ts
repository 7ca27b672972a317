import { existsSync } from 'node:fs';
import { mkdir, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { renameHeld } from './rename-held.ts';

/**
 * Swaps an earlier run's files, `old`, for those that `write` puts in the folder that it is handed. After a failure
 * the earlier ones are all back. All leave before any new one comes, so not even a kill leaves a mix of two runs.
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
    await mkdir(path.dirname(pair[1]), { recursive: true });
    await renameHeld(...pair, path.join(dir, name));
    moved.push(pair);
  };
  await rm(work, { recursive: true, force: true });
  await mkdir(fresh, { recursive: true });
  try {
    const written = await write(fresh);
    const names = await filesIn(fresh);
    // results.json leaves first and comes last, so a folder that has it is whole.
    const isResults = (name: string): number => Number(name === 'results.json');
    for (const name of old.toSorted((a, b) => isResults(b) - isResults(a))) {
      if (existsSync(path.join(dir, name))) await move(name, dir, aside);
    }
    for (const name of names.sort((a, b) => isResults(a) - isResults(b))) await move(name, fresh, dir);
    return written;
  } catch (error) {
    for (const [from, to] of moved.reverse()) await renameHeld(to, from);
    throw error;
  } finally {
    await rm(work, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function filesIn(dir: string): Promise<string[]> {
  const entries = await readdir(dir, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => path.relative(dir, path.join(parentPath, name)));
}
