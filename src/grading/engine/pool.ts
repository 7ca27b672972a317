import pLimit, { type LimitFunction } from 'p-limit';
import type { ContainedWorker } from './contained-worker.ts';

/** Lends out up to `size` warm workers, in the order asked. */
export class Pool<Worker extends ContainedWorker = ContainedWorker> {
  readonly #all = new Set<Worker>();
  readonly #idle: Worker[] = [];
  readonly #turns: LimitFunction;
  readonly #spawn: () => Worker;
  #isClosed = false;

  /** `started` are the workers that it has at first. */
  constructor(size: number, spawn: () => Worker, started: Worker[]) {
    this.#turns = pLimit(size);
    this.#spawn = spawn;
    this.#idle.push(...started.map((worker) => this.#add(worker)));
  }

  /** How many turns could start now. */
  get free(): number {
    return this.#turns.concurrency - this.#turns.activeCount;
  }

  /** Waits for a turn. Within it, `take` gives a worker, and a new one once that is unfit. */
  inTurn<Result>(use: (take: () => Worker) => Promise<Result>): Promise<Result> {
    return this.#turns(async () => {
      let worker: Worker | undefined;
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

  #fit(worker: Worker | undefined): Worker {
    if (worker?.isFit) return worker;
    worker?.kill('cancelled');
    return this.#add(this.#spawn());
  }

  #add(worker: Worker): Worker {
    this.#all.add(worker);
    void worker.closed.then(() => this.#all.delete(worker));
    return worker;
  }
}
