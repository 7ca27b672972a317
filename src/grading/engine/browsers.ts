import type { BrowserMode, Layer, Limits } from '../results/schema.ts';
import { askWorker } from './ask-worker.ts';
import type { BrowserWorker, BrowserWorkerOptions } from './chromium/browser-worker.ts';
import type { Launch } from './launch.ts';
import { Pool } from './pool.ts';
import type { Judging, Watcher } from './types.ts';
import { WorkerProcess } from './worker-process.ts';

/** An engine's real browsers. None starts, and none of their code loads, until one is needed. */
export class Browsers {
  /** The boundary around them, once one has started. */
  layer: Layer | undefined;
  readonly #mode: BrowserMode;
  readonly #jobs: number;
  readonly #launch: Launch;
  readonly #options: BrowserWorkerOptions;
  /** A browser that waits for the compiler holds its turn, so it must not wait for one of the engine's too. */
  readonly #compilers: Pool<WorkerProcess>;
  readonly #closing = new AbortController();
  #opening: Promise<{ judging: Judging; pool?: Pool<BrowserWorker> }> | undefined;

  constructor(mode: BrowserMode, jobs: number, launch: Launch, limits: Limits, watcher?: Watcher) {
    this.#mode = mode;
    this.#jobs = jobs;
    this.#launch = launch;
    this.#compilers = new Pool(jobs, () => new WorkerProcess(launch, limits), []);
    this.#options = {
      limits,
      watcher,
      compile: async (types, uses = []) => {
        const answer = await this.#compilers.inTurn((take) =>
          askWorker(take, (worker) => worker.checkTypes({ types, uses }), {}),
        );
        return typeof answer === 'string' ? answer : answer.problems;
      },
    };
  }

  /** There is no pool where the mode is `off`, or no browser starts. */
  open(): Promise<{ judging: Judging; pool?: Pool<BrowserWorker> }> {
    return (this.#opening ??= this.#open());
  }

  async close(): Promise<void> {
    this.#closing.abort();
    const opened = await this.#opening?.catch(() => undefined);
    await Promise.all([opened?.pool?.close(), this.#compilers.close()]);
  }

  async #open(): ReturnType<Browsers['open']> {
    if (this.#mode === 'off') return { judging: { mode: 'off' } };
    const [{ startBrowser }, { BrowserWorker }] = await Promise.all([
      import('./chromium/start-browser.ts'),
      import('./chromium/browser-worker.ts'),
    ]);
    const started = await startBrowser(this.#launch.bwrap, this.#options, this.#closing.signal);
    if ('problem' in started) return { judging: { mode: 'off', problem: started.problem } };
    const { launch, worker, product, layer } = started;
    this.layer = layer;
    const pool = new Pool(this.#jobs, () => new BrowserWorker(launch, this.#options), [worker]);
    return { judging: { mode: this.#mode, product }, pool };
  }
}
