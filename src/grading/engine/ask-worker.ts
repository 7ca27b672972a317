import { Stalled } from '../bundle/stalled.ts';
import { type ContainedWorker, WorkerLost } from './contained-worker.ts';
import type { Job } from './types.ts';

/** A cancelled check gets this long to end by itself, which keeps the worker warm. */
const GRACE_MS = 400;

/** Why a worker's silence is put down to the work. */
export type Abort = Exclude<WorkerLost['reason'], 'cancelled' | 'stalled' | 'broke'>;

export type Asker = Pick<Job, 'signal' | 'basis'>;

/** Has a worker do one thing, or says which limit it hit. Rejects with `Stalled` where the machine is to blame. */
export async function askWorker<Answer, Worker extends ContainedWorker = ContainedWorker>(
  takeWorker: () => Worker,
  ask: (worker: Worker) => Promise<Answer>,
  { signal, basis }: Asker,
): Promise<Answer | Abort> {
  const stops = new Set<WorkerLost['reason']>();
  for (;;) {
    const worker = takeWorker();
    const { isUsed } = worker;
    await worker.ready;
    signal?.throwIfAborted();
    let grace: NodeJS.Timeout | undefined;
    const onAbort = (): void => void (grace = setTimeout(() => worker.kill('cancelled'), GRACE_MS));
    signal?.addEventListener('abort', onAbort);
    try {
      return await ask(worker);
    } catch (error) {
      if (!(error instanceof WorkerLost)) throw error;
      signal?.throwIfAborted();
      const { reason } = error;
      // The wall clock proves little by itself, so a stop on it, like a browser's crash, counts only when a new worker repeats it.
      const isFirstOnClock = ['hung', 'stalled', 'broke'].includes(reason) && !stops.has(reason);
      // Memory that earlier work left behind must not be blamed on this one, so it gets a new worker.
      const isInherited = (reason === 'memory' || reason === 'died') && isUsed;
      stops.add(reason);
      if (reason === 'cancelled' || isFirstOnClock || isInherited) continue;
      if (reason === 'stalled') {
        throw new Stalled(
          'Grading was stopped twice, because the machine was paused or too busy to run the work. That says nothing about the work. Grade again when the machine is idle, or with a lower --jobs.',
        );
      }
      if (reason === 'broke') {
        throw new Stalled(
          'The browser crashed or stopped answering, twice. That says nothing about the work. Grade again, or name another browser in KATA_BROWSER, or use --browser off.',
        );
      }
      // Neither was measured against a limit, and the system too can end a process.
      if (basis && (reason === 'hung' || reason === 'died')) basis.isRepeatable = false;
      return reason;
    } finally {
      signal?.removeEventListener('abort', onAbort);
      clearTimeout(grace);
    }
  }
}
