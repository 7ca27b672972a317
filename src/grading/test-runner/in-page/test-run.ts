import type { Host, Reset, SkippedTest, TestSettings, Thrown } from '../types.ts';
import type { Group, Runnable, Test } from './collector.ts';
import { describeThrown } from './describe-thrown.ts';
import { extended, type Fixtures } from './fixtures.ts';
import type { Flavour } from './flavour.ts';
import { sourceOf } from './source-of.ts';
import type { Given, Steps } from './steps.ts';

/** One try at a test. */
interface Attempt extends Given {
  tearDowns: Runnable[];
  finishers: Runnable[];
  onFailed: Runnable[];
  isSkipped?: boolean;
}

const hasOnly = (one: Group | Test): boolean =>
  one.only === true || ('children' in one && one.children.some(hasOnly));

/** Runs a file's tests in order, with their hooks. */
export class TestRun {
  /** Those of the test that is running. */
  titles: string[] = [];
  readonly #settings: TestSettings;
  readonly #host: Host;
  readonly #isJest: boolean;
  readonly #steps: Steps;
  #flavour!: Flavour;
  #reset!: (what: Reset) => void;
  #attempt: Attempt | undefined;
  #hasFailed = false;

  constructor(settings: TestSettings, host: Host, steps: Steps) {
    this.#settings = settings;
    this.#host = host;
    this.#isJest = settings.runner === 'jest';
    this.#steps = steps;
  }

  readonly onTestFinished = (run: Runnable['run']): void => void this.#attempt?.finishers.unshift({ run });

  readonly onTestFailed = (run: Runnable['run']): void => void this.#attempt?.onFailed.unshift({ run });

  async all(root: Group, flavour: Flavour, reset: (what: Reset) => void): Promise<void> {
    this.#flavour = flavour;
    this.#reset = reset;
    await this.#group([root], undefined);
    await this.#steps.tearDown(this.#steps.fixtures.tearDowns.map((run) => ({ run }) as Runnable));
  }

  async #group(groups: Group[], outerError: Thrown | undefined): Promise<void> {
    const group = groups.at(-1)!;
    const willRun = this.#willRun(group, groups.slice(0, -1));
    const tearDowns: Runnable[] = [];
    const error = outerError ?? (willRun ? await this.#steps.setUp(group.beforeAll, tearDowns) : undefined);
    const together: Promise<void>[] = [];
    for (const child of group.children) {
      if (!('children' in child) && child.concurrent && this.#willRun(child, groups)) {
        together.push(this.#test(child, groups, error));
        continue;
      }
      await Promise.all(together.splice(0));
      if ('children' in child) await this.#group([...groups, child], error);
      else if (this.#willRun(child, groups)) await this.#test(child, groups, error);
      else this.#host.onSkip(about(child));
    }
    await Promise.all(together);
    if (willRun) await this.#steps.tearDown([...this.#inAfterOrder(group.afterAll), ...tearDowns]);
  }

  #willRun(one: Group | Test, around: Group[]): boolean {
    const { bail, runsSkipped, major } = this.#settings;
    const chain = [...around, one];
    if (chain.some(({ todo, skip }) => todo === true || (skip && !runsSkipped)) || (bail && this.#hasFailed))
      return false;
    if ('children' in one) return one.children.some((child) => this.#willRun(child, chain as Group[]));
    const chosen = around.findLast(hasOnly);
    if (!chosen || runsSkipped || one.only) return true;
    // Until Vitest 4, an `only` inside a group that has one too chose nothing.
    return !this.#isJest && major < 4
      ? around.some(({ only }) => only)
      : chosen.only === true && !chosen.children.some(hasOnly);
  }

  async #test(test: Test, groups: Group[], outerError: Thrown | undefined): Promise<void> {
    const { titles } = test;
    const retries =
      [...groups, test].findLast(({ retry }) => retry !== undefined)?.retry ?? this.#steps.limits.retries;
    const fixtures = groups
      .flatMap(({ overrides }) => overrides)
      .reduce((all, args) => extended(all, args, this.#settings.major), test.fixtures ?? new Map());
    for (let tries = 0; ; tries++) {
      this.titles = titles;
      const running = this.#flavour.begin(titles.join(this.#isJest ? ' ' : ' > '));
      const attempt = (this.#attempt = this.#newAttempt(test, test.fixtures ? fixtures : new Map()));
      for (const what of this.#settings.resets) this.#reset(what);
      let error = outerError;
      const whole = async (): Promise<void> => {
        error ??= await this.#steps.setUp(
          groups.flatMap(({ beforeEach }) => beforeEach),
          attempt.tearDowns,
          attempt,
        );
        error ??= await this.#steps
          .run(test, 'The test', attempt, running.afterBody)
          .then(() => undefined, describeThrown);
        if (test.fails)
          error = error ? undefined : describeThrown(new Error('The test was meant to fail, but passed.'));
        const after = groups.toReversed().flatMap(({ afterEach }) => this.#inAfterOrder(afterEach));
        const lateError = await this.#steps.tearDown(
          [...after, ...attempt.tearDowns],
          attempt,
          !this.#isJest,
        );
        error ??= lateError;
      };
      const around = groups.flatMap(({ aroundEach }) => aroundEach);
      await around
        .reduceRight<() => Promise<unknown>>(
          (inner, { run }) =>
            async () =>
              run(inner, attempt.context),
          whole,
        )()
        .catch((thrown: unknown) => (error ??= describeThrown(thrown)));
      const last = [
        ...attempt.undoings.map((run) => ({ run: () => run() })),
        ...attempt.finishers,
        ...(error ? attempt.onFailed : []),
      ];
      const lastError = await this.#steps.tearDown([...last, { run: () => running.afterHooks() }], {
        ...attempt,
        fixtures: new Map(),
      });
      error ??= lastError;
      if (attempt.isSkipped) return this.#host.onSkip(about(test));
      if (error && tries < retries) continue;
      if (error) this.#hasFailed = true;
      return this.#host.onTest({ ...about(test), assertions: running.assertions(), error });
    }
  }

  #newAttempt({ titles }: Test, fixtures: Fixtures): Attempt {
    const skip = (condition: unknown = true): void => {
      if (condition === false && this.#settings.major >= 3) return;
      attempt.isSkipped = true;
      throw new Error('Skipped.');
    };
    const { onTestFinished, onTestFailed } = this;
    const members = {
      expect: this.#flavour.expect,
      skip,
      task: { name: titles.at(-1) },
      onTestFinished,
      onTestFailed,
    };
    // It can be called, so that a test which takes it for Jest's `done` is told so.
    const context = Object.assign(() => {
      throw new Error('Vitest gives a test no done() to call. Make the test async.');
    }, members);
    for (const name of ['name', 'length']) Reflect.deleteProperty(context, name);
    const attempt: Attempt = {
      fixtures,
      context: context as never,
      tearDowns: [],
      undoings: [],
      finishers: [],
      onFailed: [],
    };
    return attempt;
  }

  #inAfterOrder(hooks: Runnable[]): Runnable[] {
    return !this.#isJest && this.#settings.major >= 2 ? hooks.toReversed() : hooks;
  }
}

function about({ titles, stack, todo, run, written = run }: Test): SkippedTest {
  return { titles, stack, isEmpty: todo === true || /(=>|\))\s*\{\s*\}$/.test(sourceOf(written)) };
}
