import type { TestSettings, Thrown } from '../types.ts';
import type { Runnable } from './collector.ts';
import { describeThrown } from './describe-thrown.ts';
import { FixtureRun, type Fixtures } from './fixtures.ts';
import { refusingOthers } from './unsupported.ts';

/** The page's own timers, whatever a test puts in their place. */
const { setTimeout, clearTimeout } = globalThis;

/** What Vitest hands to a test and its hooks. */
export interface Given {
  fixtures: Fixtures;
  context: Record<string, unknown>;
  /** What undoes the fixtures that were made for it. */
  undoings: Runnable['run'][];
}

/** Runs one test's or hook's function at a time, within its time limit. */
export class Steps {
  /** What the file may change. */
  readonly limits: { timeoutMs: number; retries: number };
  readonly fixtures = new FixtureRun();
  readonly #settings: TestSettings;
  readonly #isJest: boolean;
  readonly #stops = new Set<(error: unknown) => void>();

  constructor(settings: TestSettings) {
    this.#settings = settings;
    this.#isJest = settings.runner === 'jest';
    this.limits = { timeoutMs: settings.timeoutMs, retries: settings.retries };
  }

  /** Ends what is running with this error. */
  readonly fail = (error: unknown): void => this.#stops.forEach((stop) => stop(error));

  /** Waits for `run`, unless its time runs out or `fail` is called. */
  inTime(what: string, run: () => unknown, ms = this.limits.timeoutMs): Promise<unknown> {
    let timer: ReturnType<typeof setTimeout>;
    let stop: (error: unknown) => void;
    return new Promise((resolve, reject) => {
      this.#stops.add((stop = reject));
      timer = setTimeout(() => reject(new Error(`${what} did not end within ${ms} ms.`)), ms || 600_000);
      Promise.resolve(run()).then(resolve, reject);
    }).finally(() => (clearTimeout(timer), this.#stops.delete(stop)));
  }

  async setUp(hooks: Runnable[], tearDowns: Runnable[], given?: Given): Promise<Thrown | undefined> {
    try {
      for (const hook of hooks) {
        const run = await this.run(hook, 'A hook', given);
        if (!this.#isJest && typeof run === 'function') tearDowns.unshift({ run: () => run() });
      }
      return undefined;
    } catch (error) {
      return describeThrown(error);
    }
  }

  async tearDown(hooks: Runnable[], given?: Given, stopsAtError = false): Promise<Thrown | undefined> {
    let first: Thrown | undefined;
    for (const hook of hooks) {
      await this.run(hook, 'A hook', given).catch((error) => (first ??= describeThrown(error)));
      if (first && stopsAtError) break;
    }
    return first;
  }

  /** Vitest hands a function its context, and Jest a `done` to call. */
  run(
    { run, written = run, timeoutMs }: Runnable,
    what: 'The test' | 'A hook',
    given?: Given,
    after?: () => Promise<void>,
  ): Promise<unknown> {
    const withContext = async (): Promise<unknown> => {
      if (given) await this.fixtures.supply(given.fixtures, written, given.context, given.undoings);
      const returned = await run(given?.context ?? refusingOthers('The context of beforeAll', {}));
      return after ? after() : returned;
    };
    const untilDone = (): Promise<void> =>
      new Promise((resolve, reject) => {
        const done = (error: unknown): void =>
          void Promise.resolve().then(() => (error ? reject(error) : resolve()));
        const returned = run(Object.assign(done, { fail: reject }));
        if (isPromise(returned))
          reject(new Error('A test or a hook cannot both take `done` and return a promise.'));
      });
    const untilEnd = (): unknown => {
      const returned = run();
      if (what === 'A hook' || returned === undefined || isPromise(returned)) return returned;
      throw new Error('A test can only return a promise, or nothing.');
    };
    const usual = what === 'A hook' ? this.#settings.hookTimeoutMs : undefined;
    return this.inTime(
      what,
      !this.#isJest ? withContext : run.length > 0 ? untilDone : untilEnd,
      timeoutMs ?? usual,
    );
  }
}

export function isPromise(value: unknown): boolean {
  return typeof Object(value).then === 'function';
}
