import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ORIGIN } from '../../browser/window/window.ts';
import { cacheFolder } from '../../bundle/cache.ts';
import type { TypeJob } from '../../bundle/types/type-job.ts';
import type { Usage } from '../../bundle/usage.ts';
import type { TypeProblem } from '../../kit/types/type-problem.ts';
import type { Limits } from '../../results/schema.ts';
import { ContainedWorker, MB, type WorkerLost } from '../contained-worker.ts';
import type { AnyQuestion } from '../protocol.ts';
import { type BrowserLaunch, BrowserProcess } from './browser-process.ts';
import type { BlockingCall } from './in-browser/calls.ts';
import { KitError, KitPage, type KitPageOptions } from './kit-page.ts';
import { servePages } from './serve-pages.ts';

/** An idle browser counts as much as an idle Node, whatever it really takes. */
const IDLE_BYTES = 100 * MB;
const LONGEST_START_MS = 60_000;

export interface BrowserWorkerOptions extends Pick<KitPageOptions, 'watcher'> {
  limits: Limits;
  /** Runs the TypeScript compiler for a check, outside the browser. It gives a limit that was hit by name. */
  compile: (job: TypeJob, uses?: string[]) => Promise<TypeProblem[][] | undefined | WorkerLost['reason']>;
}

/** A browser as a worker: it runs checks, test files and Tailwind. */
export class BrowserWorker extends ContainedWorker {
  /** Gives the browser's name and version. */
  readonly ready: Promise<string>;
  readonly closed: Promise<unknown>;
  readonly #browser: BrowserProcess;
  readonly #options: BrowserWorkerOptions;
  #page: KitPage | undefined;
  #types: TypeJob | undefined;
  /** What it took before any work. On Windows, finding that out takes a moment. */
  #idle: Promise<Usage> | undefined;

  constructor(launch: BrowserLaunch, options: BrowserWorkerOptions) {
    super(options.limits);
    this.#options = options;
    this.#browser = new BrowserProcess(launch, options.limits.memoryMb);
    this.closed = this.#browser.closed.then(() => {
      if (this.isUsed) options.watcher?.onClose();
      this.kill('broke');
    });
    const timer = setTimeout(() => this.kill('broke'), LONGEST_START_MS);
    this.ready = this.unlessLost(this.#start())
      .catch((error: Error) => {
        const why = this.lost ? this.#browser.lastWords || 'it ended, or gave no answer' : error.message;
        this.kill('broke');
        throw new Error(`${launch.program} would not start: ${why.replace(/\.?$/, '.')}`);
      })
      .finally(() => clearTimeout(timer));
    this.ready.catch(() => {});
  }

  /** A page waits for the browser, so a silence does not show that the work is at fault. */
  override kill(reason: WorkerLost['reason']): void {
    super.kill(reason === 'hung' ? 'broke' : reason);
  }

  protected async exchange(question: AnyQuestion): Promise<unknown> {
    const start = 'check' in question ? question.start : undefined;
    if (start) this.#types = start.types;
    try {
      // The kit reads the work's page directly, for which the two need one origin.
      const { origin } = new URL('tests' in question ? question.tests.settings.url : ORIGIN);
      if (origin !== this.#page!.origin) await this.#openKit(origin);
      return { ...(await this.#page!.answer(question, start?.grader)), memory: 0 };
    } catch (error) {
      // Anything but the kit's own exception is the browser's failure.
      if (error instanceof KitError) throw error;
      this.kill('broke');
      throw this.lost;
    }
  }

  protected async usage(): Promise<Usage> {
    const [idle, usage] = await Promise.all([this.#idle!, this.#browser.usage()]);
    return { ...usage, bytes: usage.bytes - idle.bytes + IDLE_BYTES };
  }

  protected end(): void {
    this.#browser.kill();
  }

  async #start(): Promise<string> {
    const { devTools } = this.#browser;
    devTools.on('Target.targetCrashed', () => this.kill('broke'));
    const [{ product }] = await Promise.all([
      devTools.send('Browser.getVersion'),
      devTools.send('Target.setDiscoverTargets', { discover: true }),
      servePages(devTools, () => {
        const page = this.#page;
        return page && { origin: page.origin, frameId: page.frameId, answer: (call) => this.#answer(call) };
      }),
    ]);
    await this.#openKit(ORIGIN);
    this.#idle = this.#browser.usage();
    return product;
  }

  async #openKit(origin: string): Promise<void> {
    await this.#page?.close();
    const { devTools } = this.#browser;
    this.#page = new KitPage({
      devTools,
      origin,
      watcher: this.#options.watcher,
      onBroken: () => this.kill('broke'),
    });
    await this.#page.open();
  }

  async #answer(call: BlockingCall): Promise<string> {
    if (call.kind === 'file') return readFileSync(path.join(cacheFolder(), path.basename(call.file)), 'utf8');
    const problems = await this.#options.compile(this.#types!, call.uses).catch(() => 'broke' as const);
    if (typeof problems === 'string') this.kill(problems);
    return JSON.stringify(problems ?? null);
  }
}
