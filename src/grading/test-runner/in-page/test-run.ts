import type { Host, TestSettings, Thrown } from '../types.ts';
import type { Group, Runnable, Test } from './collector.ts';
import { describeThrown } from './describe-thrown.ts';
import { assertionsMade, checkCount, expect, startCounting } from './expect.ts';
import { refusingOthers } from './unsupported.ts';

/** The page's own timers, whatever a test puts in their place. */
const { setTimeout, clearTimeout } = globalThis;

type Resets = Record<`${TestSettings['mocks'][number]}AllMocks`, () => unknown>;

const hasOnly = (one: Group | Test): boolean =>
  one.only === true || ('children' in one && one.children.some(hasOnly));

/** Runs a file's tests in order, with their hooks. */
export class TestRun {
  timeoutMs: number;
  /** Those of the test that is running. */
  titles: string[] = [];
  readonly #settings: TestSettings;
  readonly #onTest: Host['onTest'];
  #finishers: Runnable[] = [];
  #stop: ((error: unknown) => void) | undefined;
  #isSkipped = false;
  #hasFailed = false;

  constructor(settings: TestSettings, onTest: Host['onTest']) {
    this.#settings = settings;
    this.#onTest = onTest;
    this.timeoutMs = settings.timeoutMs;
  }

  readonly fail = (error: unknown): void => this.#stop?.(error);

  readonly onTestFinished = (run: Runnable['run']): void => void this.#finishers.unshift({ run });

  /** Waits for `run`, unless its time runs out or `fail` is called. */
  inTime(what: string, run: () => unknown, ms = this.timeoutMs): Promise<unknown> {
    let timer: ReturnType<typeof setTimeout>;
    return new Promise((resolve, reject) => {
      this.#stop = reject;
      timer = setTimeout(() => reject(new Error(`${what} did not end within ${ms} ms.`)), ms || 600_000);
      Promise.resolve(run()).then(resolve, reject);
    }).finally(() => clearTimeout(timer));
  }

  all(root: Group, resets: Resets): Promise<void> {
    return this.#group([root], resets, undefined);
  }

  async #group(groups: Group[], resets: Resets, outerError: Thrown | undefined): Promise<void> {
    const group = groups.at(-1)!;
    if (!this.#willRun(group, groups.slice(0, -1))) return;
    const tearDowns: Runnable[] = [];
    const error = outerError ?? (await this.#setUp(group.beforeAll, tearDowns));
    for (const child of group.children) {
      if ('children' in child) await this.#group([...groups, child], resets, error);
      else if (this.#willRun(child, groups)) await this.#test(child, groups, resets, error);
    }
    await this.#tearDown([...this.#inAfterOrder(group.afterAll), ...tearDowns]);
  }

  #willRun(one: Group | Test, around: Group[]): boolean {
    if (one.skip || (this.#settings.bail && this.#hasFailed)) return false;
    if ('children' in one) return one.children.some((child) => this.#willRun(child, [...around, one]));
    const chosen = around.findLast(hasOnly);
    return !chosen || one.only === true || (chosen.only === true && !chosen.children.some(hasOnly));
  }

  async #test(test: Test, groups: Group[], resets: Resets, outerError: Thrown | undefined): Promise<void> {
    const { titles, stack } = test;
    this.titles = titles;
    this.#finishers = [];
    this.#isSkipped = false;
    startCounting();
    for (const kind of this.#settings.mocks) resets[`${kind}AllMocks`]();
    const tearDowns: Runnable[] = [];
    let error =
      outerError ??
      (await this.#setUp(
        groups.flatMap(({ beforeEach }) => beforeEach),
        tearDowns,
      ));
    if (!error) {
      error = await this.#step(test, 'The test')
        .then(checkCount)
        .then(() => undefined, describeThrown);
      if (test.fails)
        error = error ? undefined : describeThrown(new Error('The test was meant to fail, but passed.'));
    }
    const after = groups.toReversed().flatMap(({ afterEach }) => this.#inAfterOrder(afterEach));
    const lateError = await this.#tearDown([...after, ...tearDowns, ...this.#finishers]);
    if (this.#isSkipped) return;
    error ??= lateError;
    if (error) this.#hasFailed = true;
    this.#onTest({ titles, stack, assertions: assertionsMade(), error });
  }

  async #setUp(hooks: Runnable[], tearDowns: Runnable[]): Promise<Thrown | undefined> {
    try {
      for (const hook of hooks) {
        const run = await this.#step(hook, 'A hook');
        if (this.#settings.runner === 'vitest' && typeof run === 'function')
          tearDowns.unshift({ run: () => run() });
      }
      return undefined;
    } catch (error) {
      return describeThrown(error);
    }
  }

  async #tearDown(hooks: Runnable[]): Promise<Thrown | undefined> {
    let first: Thrown | undefined;
    for (const hook of hooks)
      await this.#step(hook, 'A hook').catch((error) => (first ??= describeThrown(error)));
    return first;
  }

  #inAfterOrder(hooks: Runnable[]): Runnable[] {
    return this.#settings.runner === 'vitest' ? hooks.toReversed() : hooks;
  }

  /** Vitest hands a function its context, and Jest a `done` to call. */
  #step({ run, timeoutMs }: Runnable, what: string): Promise<unknown> {
    const skip = (condition: unknown = true): void => {
      if (condition === false) return;
      this.#isSkipped = true;
      throw new Error('Skipped.');
    };
    const task = { name: this.titles.at(-1) };
    const context = refusingOthers('context', { expect, skip, task, onTestFinished: this.onTestFinished });
    const untilDone = (): Promise<void> =>
      new Promise((resolve, reject) => {
        Promise.resolve(run((error: unknown) => (error ? reject(error) : resolve()))).catch(reject);
      });
    const isJest = this.#settings.runner === 'jest';
    return this.inTime(
      what,
      () => (!isJest ? run(context) : run.length > 0 ? untilDone() : run()),
      timeoutMs,
    );
  }
}
