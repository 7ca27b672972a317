import pLimit, { type LimitFunction } from 'p-limit';
import type { WorkerProcess } from './worker-process.ts';

/** Lends out up to `size` warm workers, in the order asked. */
export class Pool {
  readonly #all = new Set<WorkerProcess>();
  readonly #idle: WorkerProcess[] = [];
  readonly #turns: LimitFunction;
  readonly #spawn: () => WorkerProcess;
  #isClosed = false;

  constructor(size: number, spawn: () => WorkerProcess) {
    this.#turns = pLimit(size);
    this.#spawn = spawn;
    // Two share even one kata's checks, and both start while the work is read and built.
    while (this.#idle.length < Math.min(size, 2)) this.#idle.push(this.#start());
  }

  /** How many turns could start now. */
  get free(): number {
    return this.#turns.concurrency - this.#turns.activeCount;
  }

  /** Waits for a turn. Within it, `take` gives a worker, and a new one once that is unfit. */
  inTurn<Result>(use: (take: () => WorkerProcess) => Promise<Result>): Promise<Result> {
    return this.#turns(async () => {
      let worker: WorkerProcess | undefined;
      try {
        return await use(() => {
          if (this.#isClosed) throw new Error('The engine was closed.');
          return (worker = this.#fit(worker ?? this.#idle.pop()));
        });
      } finally {
        // A replacement starts now, so that it is warm by the next save.
        if (worker && !this.#isClosed) this.#idle.push(this.#fit(worker));
      }
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const worker of this.#all) worker.kill('cancelled');
    await Promise.all(Array.from(this.#all, (worker) => worker.closed));
  }

  #fit(worker: WorkerProcess | undefined): WorkerProcess {
    if (worker?.isFit) return worker;
    worker?.kill('cancelled');
    return this.#start();
  }

  #start(): WorkerProcess {
    const worker = this.#spawn();
    this.#all.add(worker);
    void worker.closed.then(() => this.#all.delete(worker));
    return worker;
  }
}
