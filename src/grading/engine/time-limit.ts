import { POLL_MS, type Usage } from '../bundle/usage.ts';

/** A worker that does nothing, or whose processor time cannot be read, gets this many times the limit. */
export const HANG = 2;
/** On a busy machine a check is timed by the processor time that it got, up to this many times the limit. */
const PATIENCE = 6;

/**
 * - `time`: the work used up its processor time.
 * - `hung`: by the wall clock, it gave no answer, and nothing was seen to hold it up.
 * - `stalled`: by the wall clock, it gave no answer, but it was paused or starved.
 */
export type Overrun = 'time' | 'hung' | 'stalled';

/** Times one question. Tell it of each look at the worker, with the waking seconds since the last. */
export function timeLimit(seconds: number): (usage: Usage | undefined, step: number) => Overrun | undefined {
  let [awake, silent] = [0, 0];
  let firstCpu: number | undefined;
  let lastCpu: number | undefined;
  return (usage, step) => {
    const { cpuSeconds = lastCpu, isWaiting } = usage ?? {};
    awake += step;
    if (isWaiting !== false) silent += step;
    // Where the system does not tell a wait from a run, only processor time shows that the work goes on.
    if (isWaiting === undefined && lastCpu !== undefined && cpuSeconds !== lastCpu) silent = 0;
    firstCpu ??= cpuSeconds;
    lastCpu = cpuSeconds;
    const cpu = cpuSeconds === undefined ? 0 : cpuSeconds - firstCpu! + POLL_MS / 1000;
    if (Math.min(cpu, awake) >= seconds) return 'time';
    if (silent >= HANG * seconds) return 'hung';
    return awake >= PATIENCE * seconds ? 'stalled' : undefined;
  };
}
