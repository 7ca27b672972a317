import { equals } from '@vitest/expect';
import { describeValue } from '../../browser/wording.ts';

/** Two values of about this length can be compared by eye. */
const READABLE = 150;

/** Of two long values with one shape, the first part that differs, and where it is: `price of item 2`. */
export function firstDifference(
  expected: unknown,
  actual: unknown,
): [where: string, expected: unknown, actual: unknown] {
  const [wanted, seen] = [Object(expected), Object(actual)] as [
    Record<string, unknown>,
    Record<string, unknown>,
  ];
  const keys = Object.keys(wanted);
  const isAlike = wanted === expected && seen === actual && equals(keys, Object.keys(seen));
  const key =
    isAlike && describeValue(expected).length > READABLE
      ? keys.find((one) => !equals(wanted[one], seen[one]))
      : undefined;
  if (key === undefined) return ['', expected, actual];
  const [inner, ...values] = firstDifference(wanted[key], seen[key]);
  const part = Array.isArray(expected) ? `item ${Number(key) + 1}` : key;
  return [inner === '' ? part : `${inner} of ${part}`, ...values];
}
