import { format } from '@vitest/pretty-format';
import { addSerializer, getSerializers, stripSnapshotIndentation } from '@vitest/snapshot';
import type { TestSettings } from '../types.ts';
import type { Expect } from './flavour.ts';
import { unsupported } from './unsupported.ts';

/** What both runners give a matcher as `this`. */
interface Context {
  equals: (a: unknown, b: unknown, testers: unknown[]) => boolean;
  utils: Record<'iterableEquality' | 'subsetEquality', unknown>;
}

interface Verdict {
  pass: boolean;
  message: () => string;
}

/** Snapshots are only compared. One that was never stored fails, since it would pass any work. */
export function addSnapshotMatchers(
  expect: Expect,
  settings: TestSettings,
  titles: () => string[],
  readStored: () => unknown,
): void {
  const { runner, major } = settings;
  const compare = (value: unknown, stored: unknown): Verdict => compareAs(settings, value, stored);
  const counts = new Map<string, number>();
  const stored = (hint: unknown): unknown => {
    const [between, beforeHint] = runner === 'jest' ? [' ', ': '] : [' > ', ' > '];
    const name = titles().join(between) + (typeof hint === 'string' ? beforeHint + hint : '');
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return Object(readStored())[`${name} ${counts.get(name)}`];
  };
  const inline = (text: unknown): unknown => {
    // Inline snapshots are counted with the rest.
    stored(undefined);
    return typeof text === 'string' ? stripSnapshotIndentation(text) : undefined;
  };
  const matcher = (find: (last: unknown) => unknown) =>
    function (this: Context, received: unknown, ...args: unknown[]): Verdict {
      const shape = typeof args[0] === 'object' ? args.shift() : undefined;
      if (shape && !this.equals(received, shape, [this.utils.iterableEquality, this.utils.subsetEquality])) {
        return {
          pass: false,
          message: () => 'The value does not have the properties that the snapshot asks for',
        };
      }
      return compare(shape ? merged(received, shape) : received, find(args[0]));
    };
  const ofError = (find: (last: unknown) => unknown) => (run: unknown, last: unknown) => {
    let error = run;
    if (typeof run === 'function') {
      try {
        run();
        return { pass: false, message: () => 'The function did not throw' };
      } catch (thrown) {
        error = thrown;
      }
    }
    return compare(runner === 'jest' || major < 1 ? (error as Error).message : error, find(last));
  };
  expect.extend({
    toMatchSnapshot: matcher(stored),
    toMatchInlineSnapshot: matcher(inline),
    toThrowErrorMatchingSnapshot: ofError(stored),
    toThrowErrorMatchingInlineSnapshot: ofError(inline),
    toMatchFileSnapshot: () => unsupported('toMatchFileSnapshot'),
  });
  Object.assign(expect, { addSnapshotSerializer: addSerializer });
}

export function addSerializers(modules: unknown[]): void {
  for (const one of modules) addSerializer((Object(one).default ?? one) as never);
}

function compareAs(
  { runner, major, snapshotFormat }: TestSettings,
  value: unknown,
  stored: unknown,
): Verdict {
  if (typeof stored !== 'string') unsupported('A snapshot that is not stored with the tests');
  const isOldJest = runner === 'jest' && major < 29;
  const printed = format(value, {
    indent: 2,
    escapeRegex: true,
    printFunctionName: false,
    plugins: getSerializers(),
    printBasicPrototype: isOldJest,
    escapeString: isOldJest || major < 1,
    ...snapshotFormat,
  });
  // Each runner has its own name for a mock that was given none.
  const plain = (text: string): string =>
    text
      .replace(/\r\n?/g, '\n')
      .replace(
        /\[MockFunction (spy|(jest|vi)\.fn\(\))\]/g,
        runner === 'vitest' && major < 4 ? '[MockFunction spy]' : '[MockFunction]',
      )
      .trim();
  const now = plain(printed);
  const wanted = stored.trim();
  const message = (): string => {
    const [ours, theirs] = [now.split('\n'), wanted.split('\n')];
    const at = Math.max(
      0,
      ours.findIndex((line, index) => line !== theirs[index]),
    );
    return `The snapshot differs at its line ${at + 1}: it has ${theirs[at]?.trim() ?? 'nothing'} where the work gives ${ours[at]?.trim()}`;
  };
  return { pass: now === wanted, message };
}

/** The value with a shape's matchers in place of the fields that they match. */
function merged(value: unknown, shape: unknown): unknown {
  if (Array.isArray(shape))
    return (value as unknown[]).map((item, at) => (at in shape ? merged(item, shape[at]) : item));
  if (!shape || Object.getPrototypeOf(shape) !== Object.prototype) return shape;
  const fields = Object.entries(shape).map(([key, inner]) => [key, merged(Object(value)[key], inner)]);
  return { ...(value as object), ...Object.fromEntries(fields) };
}
