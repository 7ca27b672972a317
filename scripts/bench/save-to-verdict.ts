import { writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { spawn } from '@lydell/node-pty';
import { median } from './run-timed.ts';

export interface Watcher {
  args: string[];
  cwd: string;
  env?: Record<string, string>;
  /** What its screen says after right work, with the first failure, and after wrong work. */
  says: { right: string; failure: string; wrong: string };
}

const SAVES = 10;
const PAUSE_MS = 4000;
const GIVE_UP_MS = 120_000;

/** The median seconds from writing a file to its first failure on a real terminal. Saves are wrong and right in turn. */
export async function saveToVerdict(
  { args, cwd, env, says }: Watcher,
  file: string,
  versions: { right: Uint8Array; wrong: Uint8Array },
): Promise<number> {
  writeFileSync(file, versions.right);
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env }, cols: 100, rows: 50 });
  const shown = (words: string): Promise<void> =>
    new Promise((resolve, reject) => {
      let screen = '';
      const timer = globalThis.setTimeout(
        () => reject(new Error(`Never saw "${words}":\n${screen}`)),
        GIVE_UP_MS,
      );
      const listener = child.onData((data) => {
        if (!stripVTControlCharacters((screen += data)).includes(words)) return;
        clearTimeout(timer);
        listener.dispose();
        resolve();
      });
    });
  try {
    await shown(says.right);
    const seconds: number[] = [];
    for (let save = 0; save < SAVES; save++) {
      const kind = save % 2 === 0 ? 'wrong' : 'right';
      await setTimeout(PAUSE_MS);
      const start = performance.now();
      writeFileSync(file, versions[kind]);
      const ended = shown(says[kind]);
      if (kind === 'wrong')
        await shown(says.failure).then(() => seconds.push((performance.now() - start) / 1000));
      await ended;
    }
    return median(seconds);
  } finally {
    child.kill();
  }
}
