import type { ChildProcess } from 'node:child_process';
import { POLL_MS, usageOf } from './usage.ts';

const MB = 1024 * 1024;
const ALLOWED = { memoryMb: 768, cpuSeconds: 10 };
/** Each time this much input earns the allowance once more. */
const BYTES_PER_ROOM = 8 * MB;

export type Overrun = keyof typeof ALLOWED;

/**
 * Watches a parser's process, which some short inputs keep busy or growing without end. `bytes` tells how much it has
 * to read. It returns a function that ends the watch.
 */
export function watchTool(
  child: ChildProcess | undefined,
  bytes: () => number,
  onExcess: (excess: Overrun, most: number) => void,
): () => void {
  let isWatching = true;
  let firstCpu: number | undefined;
  const look = async (): Promise<void> => {
    const { bytes: used = 0, cpuSeconds } = (child?.pid && (await usageOf(child.pid))) || {};
    if (!isWatching) return;
    firstCpu ??= cpuSeconds;
    const spent = { memoryMb: used / MB, cpuSeconds: (cpuSeconds ?? 0) - (firstCpu ?? 0) };
    const most = (limit: Overrun): number => Math.round(ALLOWED[limit] * (1 + bytes() / BYTES_PER_ROOM));
    const excess = (['memoryMb', 'cpuSeconds'] as const).find((limit) => spent[limit] > most(limit));
    if (excess) onExcess(excess, most(excess));
    else timer.refresh();
  };
  const timer = setTimeout(() => void look(), POLL_MS);
  return () => {
    isWatching = false;
    clearTimeout(timer);
  };
}
