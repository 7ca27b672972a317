// Vitest's `test.extend`.
import { sourceOf } from './source-of.ts';

type Context = Record<string, unknown>;
type Run = (...args: never[]) => unknown;

interface Fixture {
  /** Gives its value, and adds what undoes it to `tearDowns`. */
  make: (context: Context, tearDowns: Run[]) => Promise<unknown>;
  needs: string[];
  auto?: boolean;
  scope?: 'test' | 'file' | 'worker';
}

export type Fixtures = ReadonlyMap<string, Fixture>;

/** `fixtures` with more, from an object of them or from one name, its options and its value. */
export function extended(fixtures: Fixtures, args: unknown[], major: number): Fixtures {
  const added = new Map(fixtures);
  const add = (name: string, value: unknown, options: object, make: (run: Run) => Fixture['make']): void => {
    const isMade = typeof value === 'function';
    added.set(name, {
      ...fixtures.get(name),
      ...options,
      needs: isMade ? namesTakenBy(value as Run) : [],
      make: isMade ? make(value as Run) : async () => value,
    });
  };
  if (typeof args[0] === 'string') {
    if (major < 4) throw new TypeError('test.extend takes an object of fixtures.');
    add(
      args[0],
      args.at(-1),
      args.length > 2 ? Object(args[1]) : {},
      (run) => async (context, tearDowns) =>
        Reflect.apply(run, undefined, [context, { onCleanup: (undo: Run) => tearDowns.unshift(undo) }]),
    );
    return added;
  }
  for (const [name, given] of Object.entries(Object(args[0]))) {
    const hasOptions =
      Array.isArray(given) &&
      (major < 3 ? ['auto'] : ['auto', 'scope', 'injected']).some((key) => key in Object(given[1]));
    add(
      name,
      hasOptions ? given[0] : given,
      hasOptions ? given[1] : {},
      (run) => (context, tearDowns) =>
        new Promise((resolve, reject) => {
          const use = (value: unknown): Promise<void> =>
            new Promise((release) => {
              tearDowns.unshift(() => (release(), ended));
              resolve(value);
            });
          const ended: Promise<unknown> = Promise.resolve().then(() =>
            Reflect.apply(run, undefined, [context, use]),
          );
          ended.then(() => reject(new Error(`The fixture "${name}" ended without calling use().`)), reject);
        }),
    );
  }
  return added;
}

/** The fixtures of one file's tests. */
export class FixtureRun {
  /** For the end of the file. */
  readonly tearDowns: Run[] = [];
  readonly #lasting = new Map<Fixture, unknown>();

  /** Puts into `context` those that `run` takes apart from it, and those that are automatic. */
  async supply(fixtures: Fixtures, run: Run, context: Context, tearDowns: Run[]): Promise<void> {
    if (fixtures.size === 0) return;
    const make = async (name: string, above: string[]): Promise<void> => {
      const fixture = fixtures.get(name);
      if (!fixture || Object.hasOwn(context, name)) return;
      if (above.includes(name))
        throw new Error(`The fixtures ${[...above, name].join(', ')} depend on each other in a circle.`);
      for (const need of fixture.needs) await make(need, [...above, name]);
      const lasts = (fixture.scope ?? 'test') !== 'test';
      if (!this.#lasting.has(fixture))
        context[name] = await fixture.make(context, lasts ? this.tearDowns : tearDowns);
      else context[name] = this.#lasting.get(fixture);
      if (lasts) this.#lasting.set(fixture, context[name]);
    };
    const automatic = [...fixtures].flatMap(([name, { auto }]) => (auto ? name : []));
    for (const name of [...automatic, ...namesTakenBy(run)]) await make(name, []);
  }
}

/** The names in `({ a, b: c }) => …`. With `test.for`, they follow the row. */
function namesTakenBy(run: Run): string[] {
  const [, pattern = ''] = /^[^(]*\((?:(?:\w+|\[[^\]]*\]),)?\s*\{([^]*?)\}\s*[,)]/.exec(sourceOf(run)) ?? [];
  return pattern.split(',').map((one) => /\w+/.exec(one)?.[0] ?? '');
}
