import type { TestSettings } from '../types.ts';
import { rowsOf, titleOf } from './each.ts';
import { extended, type Fixtures } from './fixtures.ts';
import { asOfMajor } from './since.ts';
import { refusingOthers, unsupported } from './unsupported.ts';

/** A test's or a hook's function. */
export interface Runnable {
  run: (...args: unknown[]) => unknown;
  /** The function that the file wrote, where `run` only hands it a row. */
  written?: Runnable['run'];
  timeoutMs?: number;
}

/** `todo` has no body, so it can never run. */
type Mode = Partial<Record<'skip' | 'todo' | 'only' | 'fails' | 'concurrent', boolean>> & {
  retry?: number;
  fixtures?: Fixtures;
};

export interface Test extends Runnable, Mode {
  titles: string[];
  stack: string;
}

const HOOKS = ['beforeAll', 'beforeEach', 'aroundEach', 'afterEach', 'afterAll'] as const;

export interface Group extends Mode, Record<(typeof HOOKS)[number], Runnable[]> {
  titles: string[];
  children: (Group | Test)[];
  /** What `test.scoped` or `test.override` was given in it. */
  overrides: unknown[][];
}

type Define = (title: string, step: Runnable, mode: Mode) => void;

const MODES: Record<string, Mode> = {
  skip: { skip: true },
  todo: { todo: true },
  only: { only: true },
  fails: { fails: true },
  failing: { fails: true },
  concurrent: { concurrent: true },
  sequential: { concurrent: false },
};

const emptyGroup = (titles: string[], mode: Mode): Group => ({
  ...mode,
  titles,
  children: [],
  overrides: [],
  beforeAll: [],
  beforeEach: [],
  aroundEach: [],
  afterEach: [],
  afterAll: [],
});

/** `describe`, `test` and the hooks, which gather a file's tests as it loads. */
export class Collector {
  readonly root = emptyGroup([], {});
  readonly api: Record<string, unknown>;
  readonly #settings: TestSettings;
  readonly #waiting: [Group, Runnable][] = [];
  #group: Group | undefined = this.root;

  constructor(settings: TestSettings) {
    this.#settings = settings;
    const test: Define = (title, step, mode) => {
      const { titles, children, concurrent } = this.#open();
      children.push({
        concurrent,
        ...step,
        ...mode,
        titles: [...titles, title],
        stack: new Error().stack ?? '',
      });
    };
    const describe: Define = (title, step, mode) => {
      const outer = this.#open();
      const group = emptyGroup([...outer.titles, title], { concurrent: outer.concurrent, ...mode });
      outer.children.push(group);
      // Vitest runs a group's body after the code around it, and waits for it.
      if (settings.runner === 'vitest') return void this.#waiting.push([group, step]);
      this.#group = group;
      step.run();
      this.#group = outer;
    };
    // Testing Library adds its hooks when it is first imported, which may be in a test.
    const hooks = HOOKS.map((name) => [
      name,
      (run: Runnable['run'], timeoutMs?: number) =>
        void (this.#group ?? this.root)[name].push({ run, timeoutMs }),
    ]);
    this.api = asOfMajor(settings, {
      test: this.#chain('test', test, {}),
      it: this.#chain('it', test, {}),
      xit: this.#chain('xit', test, { skip: true }),
      xtest: this.#chain('xtest', test, { skip: true }),
      fit: this.#chain('fit', test, { only: true }),
      describe: this.#chain('describe', describe, {}),
      suite: this.#chain('suite', describe, {}),
      xdescribe: this.#chain('xdescribe', describe, { skip: true }),
      fdescribe: this.#chain('fdescribe', describe, { only: true }),
      ...Object.fromEntries(hooks),
    });
  }

  async finish(): Promise<void> {
    for (const [group, { run }] of this.#waiting) {
      this.#group = group;
      await run();
    }
    this.#group = undefined;
  }

  #open(): Group {
    if (!this.#group) throw new Error('A test cannot be defined inside a test.');
    return this.#group;
  }

  /** A function such as `test`, with `.skip`, `.each` and the rest. */
  #chain(name: string, define: Define, mode: Mode): object {
    const { runner, major } = this.#settings;
    const add = (title: unknown, rest: unknown[], wrap?: (run: Runnable['run']) => Runnable['run']): void => {
      const run = rest.find((one) => typeof one === 'function') as Runnable['run'] | undefined;
      const given = rest.find((one) => typeof one === 'number' || typeof one === 'object');
      if (runner === 'vitest' && major >= 4 && typeof rest[0] === 'function' && typeof rest[1] === 'object')
        throw new TypeError("Since Vitest 4, a test's options come before its function.");
      const { timeout, repeats, ...options } = Object(typeof given === 'number' ? { timeout: given } : given);
      if (repeats) unsupported('The test option "repeats"');
      const own = { ...mode, ...options, ...(!run && { todo: true }) } as Mode;
      const step = { run: run && wrap ? wrap(run) : (run ?? (() => {})), written: run, timeoutMs: timeout };
      define(typeof title === 'function' ? title.name : String(title), step, own);
    };
    const each =
      (spreads: boolean) =>
      (table: unknown[], ...cells: unknown[]) =>
      (title: unknown, ...rest: unknown[]) => {
        const rows = rowsOf(table, cells);
        const areLists = rows.every((row) => Array.isArray(row));
        rows.forEach((row, index) => {
          const values = areLists ? (row as unknown[]) : [row];
          add(titleOf(String(title), values, index, this.#settings, 'raw' in table), rest, (run) => {
            if (!spreads) return (context) => run(row, context);
            const takesDone = runner === 'jest' && run.length > values.length;
            return takesDone ? (done) => run(...values, done) : () => run(...values);
          });
        });
      };
    const chained = (more: Mode): object => this.#chain(name, define, { ...mode, ...more });
    const override = (...args: unknown[]): object => (this.#open().overrides.push(args), chain);
    const chain: object = Object.assign((title: unknown, ...rest: unknown[]) => add(title, rest), {
      each: each(true),
      for: each(false),
      skipIf: (condition: unknown) => chained(condition ? { skip: true } : {}),
      runIf: (condition: unknown) => chained(condition ? {} : { skip: true }),
      extend: (...args: unknown[]) =>
        chained({ fixtures: extended(mode.fixtures ?? new Map(), args, major) }),
      scoped: override,
      override,
    });
    for (const [key, more] of Object.entries(MODES))
      Object.defineProperty(chain, key, { configurable: true, get: () => chained(more) });
    for (const key of runner === 'vitest' ? [...HOOKS, 'describe'] : [])
      Object.defineProperty(chain, key, { configurable: true, get: () => this.api[key] });
    return refusingOthers(name, asOfMajor(this.#settings, chain));
  }
}
