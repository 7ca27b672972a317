import { format } from '@vitest/pretty-format';
import { addSerializer, getSerializers, stripSnapshotIndentation } from '@vitest/snapshot';
import { equals, iterableEquality, subsetEquality, type SyncExpectationResult } from '@vitest/expect';
import type { TestSettings } from '../types.ts';
import { expect } from './expect.ts';
import { unsupported } from './unsupported.ts';

/** Snapshots are only compared. One that was never stored fails, since it would pass any work. */
export function addSnapshotMatchers(
  runner: TestSettings['runner'],
  titles: () => string[],
  readStored: () => unknown,
): void {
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
  const matcher =
    (find: (last: unknown) => unknown) =>
    (received: unknown, ...args: unknown[]) => {
      const shape = typeof args[0] === 'object' ? args.shift() : undefined;
      if (shape && !equals(received, shape, [iterableEquality, subsetEquality])) {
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
    return compare(runner === 'jest' ? (error as Error).message : error, find(last));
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

function compare(value: unknown, stored: unknown): SyncExpectationResult {
  if (typeof stored !== 'string') unsupported('A snapshot that is not stored with the tests');
  // Jest before 29 wrote `Object {` and escaped quotes.
  const [now, ...older] = [false, true].map((isOld) =>
    format(value, {
      indent: 2,
      escapeRegex: true,
      printFunctionName: false,
      plugins: getSerializers(),
      printBasicPrototype: isOld,
      escapeString: isOld,
    })
      .replace(/\r\n?/g, '\n')
      .trim(),
  );
  const wanted = stored.trim();
  const message = (): string => {
    const [ours, theirs] = [now!.split('\n'), wanted.split('\n')];
    const at = Math.max(
      0,
      ours.findIndex((line, index) => line !== theirs[index]),
    );
    return `The snapshot differs at its line ${at + 1}: it has ${theirs[at]?.trim() ?? 'nothing'} where the work gives ${ours[at]?.trim()}`;
  };
  return { pass: [now, ...older].includes(wanted), message };
}

/** The value with a shape's matchers in place of the fields that they match. */
function merged(value: unknown, shape: unknown): unknown {
  if (Array.isArray(shape))
    return (value as unknown[]).map((item, at) => (at in shape ? merged(item, shape[at]) : item));
  if (!shape || Object.getPrototypeOf(shape) !== Object.prototype) return shape;
  const fields = Object.entries(shape).map(([key, inner]) => [key, merged(Object(value)[key], inner)]);
  return { ...(value as object), ...Object.fromEntries(fields) };
}
