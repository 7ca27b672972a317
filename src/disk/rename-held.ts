import { rename } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { UsageError } from '../text/usage-error.ts';

const WAITS_MS = [20, 50, 100, 200, 400, 800];

/** Windows refuses to rename a file that is open. A virus scanner lets go in a moment; Excel does not. */
export async function renameHeld(from: string, to: string, shown = to): Promise<void> {
  for (const wait of [...WAITS_MS, undefined]) {
    try {
      return await rename(from, to);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'EBUSY' && code !== 'EPERM' && code !== 'EACCES') throw error;
      if (wait) await setTimeout(wait);
    }
  }
  throw new UsageError(
    `"${shown}" could not be replaced: it is open in Excel or another program, or you may not change it. Close it, then run the same command again.`,
  );
}
