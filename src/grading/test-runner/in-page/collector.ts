import type { TestSettings } from '../types.ts';
import { rowsOf, titleOf } from './each.ts';
import { refusingOthers, unsupported } from './unsupported.ts';

/** A test's or a hook's function. */
export interface Runnable {
  run: (...args: unknown[]) => unknown;
  timeoutMs?: number;
}

type Mode = Partial<Record<'skip' | 'only' | 'fails', boolean>>;

export interface Test extends Runnable, Mode {
  titles: string[];
  stack: string;
}

type Hook = 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll';

export interface Group extends Mode, Record<Hook, Runnable[]> {
  titles: string[];
  children: (Group | Test)[];
}

type Define = (title: string, step: Runnable, mode: Mode) => void;

const MODES: Record<string, Mode> = {
  skip: { skip: true },
  todo: { skip: true },
  only: { only: true },
  fails: { fails: true },
  failing: { fails: true },
  concurrent: {},
  sequential: {},
};

const emptyGroup = (titles: string[], mode: Mode): Group => ({
  ...mode,
  titles,
  children: [],
  beforeAll: [],
  beforeEach: [],
  afterEach: [],
  afterAll: [],
});

/** `describe`, `test` and the hooks, which gather a file's tests as it loads. */
export class Collector {
  readonly root = emptyGroup([], {});
  readonly api;
  readonly #runner: TestSettings['runner'];
  readonly #waiting: [Group, Runnable][] = [];
  #group: Group | undefined = this.root;

  constructor(runner: TestSettings['runner']) {
    this.#runner = runner;
    const test: Define = (title, step, mode) => {
      const { titles, children } = this.#open();
      children.push({ ...step, ...mode, titles: [...titles, title], stack: new Error().stack ?? '' });
    };
    const describe: Define = (title, step, mode) => {
      const outer = this.#open();
      const group = emptyGroup([...outer.titles, title], mode);
      outer.children.push(group);
      // Vitest runs a group's body after the code around it, and waits for it.
      if (runner === 'vitest') return void this.#waiting.push([group, step]);
      this.#group = group;
      step.run();
      this.#group = outer;
    };
    const hook = (name: Hook) => (run: Runnable['run'], timeoutMs?: number) =>
      void this.#open()[name].push({ run, timeoutMs });
    this.api = {
      test: this.#chain('test', test, {}),
      it: this.#chain('it', test, {}),
      xit: this.#chain('xit', test, { skip: true }),
      xtest: this.#chain('xtest', test, { skip: true }),
      fit: this.#chain('fit', test, { only: true }),
      describe: this.#chain('describe', describe, {}),
      suite: this.#chain('suite', describe, {}),
      xdescribe: this.#chain('xdescribe', describe, { skip: true }),
      fdescribe: this.#chain('fdescribe', describe, { only: true }),
      beforeAll: hook('beforeAll'),
      beforeEach: hook('beforeEach'),
      afterEach: hook('afterEach'),
      afterAll: hook('afterAll'),
    };
  }

  async finish(): Promise<void> {
    for (const [group, { run }] of this.#waiting) {
      this.#group = group;
      await run();
    }
    this.#group = undefined;
  }

  #open(): Group {
    if (!this.#group) throw new Error('A test or a hook cannot be defined inside a test.');
    return this.#group;
  }

  /** A function such as `test`, with `.skip`, `.each` and the rest. */
  #chain(name: string, define: Define, mode: Mode): object {
    const add = (
      title: unknown,
      rest: unknown[],
      wrap = (run: Runnable['run']): Runnable['run'] => run,
    ): void => {
      const run = rest.find((one) => typeof one === 'function') as Runnable['run'] | undefined;
      const given = rest.find((one) => typeof one === 'number' || typeof one === 'object');
      const { timeout, skip, todo, only, fails, ...others } = Object(
        typeof given === 'number' ? { timeout: given } : given,
      );
      if (others.repeats) unsupported('The test option "repeats"');
      if (others.retry) unsupported('The test option "retry"');
      const text = typeof title === 'function' ? title.name : String(title);
      define(
        text,
        { run: run ? wrap(run) : () => {}, timeoutMs: timeout },
        { skip: mode.skip || skip || todo || !run, only: mode.only || only, fails: mode.fails || fails },
      );
    };
    const each =
      (spreads: boolean) =>
      (table: unknown[], ...cells: unknown[]) =>
      (title: unknown, ...rest: unknown[]) => {
        const rows = rowsOf(table, cells);
        const areLists = rows.every((row) => Array.isArray(row));
        rows.forEach((row, index) => {
          const values = areLists ? (row as unknown[]) : [row];
          add(titleOf(String(title), values, index, this.#runner), rest, (run) => {
            if (!spreads) return (context) => run(row, context);
            const takesDone = this.#runner === 'jest' && run.length > values.length;
            return takesDone ? (done) => run(...values, done) : () => run(...values);
          });
        });
      };
    const chained = (more: Mode): object => this.#chain(name, define, { ...mode, ...more });
    const chain = Object.assign((title: unknown, ...rest: unknown[]) => add(title, rest), {
      each: each(true),
      for: each(false),
      skipIf: (condition: unknown) => chained(condition ? { skip: true } : {}),
      runIf: (condition: unknown) => chained(condition ? {} : { skip: true }),
    });
    for (const [key, more] of Object.entries(MODES))
      Object.defineProperty(chain, key, { get: () => chained(more) });
    return refusingOthers(name, chain);
  }
}
