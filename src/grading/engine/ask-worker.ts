import { WorkerLost, type WorkerProcess } from './worker-process.ts';

/** A cancelled check gets this long to end by itself, which keeps the worker warm. */
const GRACE_MS = 400;

/** Has a worker do one thing, or says which limit it hit. */
export async function askWorker<Answer>(
  takeWorker: () => WorkerProcess,
  ask: (worker: WorkerProcess) => Promise<Answer>,
  signal: AbortSignal | undefined,
): Promise<Answer | Exclude<WorkerLost['reason'], 'cancelled'>> {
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
      // Memory that earlier work left behind must not be blamed on this one, so it gets a new worker.
      if (error.reason === 'time' || (error.reason !== 'cancelled' && !isUsed)) return error.reason;
    } finally {
      signal?.removeEventListener('abort', onAbort);
      clearTimeout(grace);
    }
  }
}
