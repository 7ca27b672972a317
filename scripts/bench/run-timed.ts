import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { promisify } from 'node:util';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';

export const KATA = path.join(PACKAGE_ROOT, 'scripts', 'kata.js');
export const VITEST = path.join(PACKAGE_ROOT, 'node_modules', 'vitest', 'vitest.mjs');

export interface Timing {
  seconds: number;
  /** The most that the process and all under it held at once, when asked for. */
  peakMb: number;
}

const SAMPLE_MS = 500;

/** Runs a Node script to its end. Exit code 1 is a failed kata, and no fault of the run. */
export async function runTimed(
  args: string[],
  { env = {}, memory = false, cwd = PACKAGE_ROOT } = {},
): Promise<Timing> {
  const start = performance.now();
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: 'ignore',
  });
  let peakMb = 0;
  const sample = async (): Promise<void> => void (peakMb = Math.max(peakMb, await treeMb(child.pid!)));
  const sampler = memory ? setInterval(() => void sample(), SAMPLE_MS) : undefined;
  const [code] = (await once(child, 'close')) as [number];
  clearInterval(sampler);
  if (code !== 0 && code !== 1) throw new Error(`node ${args.join(' ')} ended with ${code}.`);
  return { seconds: (performance.now() - start) / 1000, peakMb };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)]! + sorted[Math.floor(sorted.length / 2)]!) / 2;
}

async function treeMb(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const kbUnder = (pid: number): number =>
    rows.reduce(
      (sum, [id, parent, kb = 0]) => sum + (id === pid ? kb : parent === pid ? kbUnder(id!) : 0),
      0,
    );
  return kbUnder(root) / 1024;
}
