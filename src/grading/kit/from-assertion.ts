import { stripVTControlCharacters } from 'node:util';
import { CheckFailure } from '../browser/failure.ts';
import { plainCopy } from '../browser/plain-copy.ts';
import { describeValue } from '../browser/wording.ts';
import { firstDifference } from './diagnose/first-difference.ts';

interface AssertionError extends Error {
  actual?: unknown;
  expected?: unknown;
}

/** `expect(count, 'the count').toBe(5)` reads "Expected the count to be 5. Saw 4". */
export function fromAssertion({ message, actual, expected }: AssertionError): CheckFailure {
  // Vitest's matchers colour their messages wherever the environment allows it.
  const plain = stripVTControlCharacters(message);
  const [, label, claim = plain] = /^(?:(.*?): )?expected (.*)$/s.exec(plain) ?? [];
  const subject = label === undefined ? '' : `${label} `;
  const [, wanted, length] =
    / to have a length of (\d+) but got \+?(\d+)/.exec(claim.replaceAll('+0', '0')) ?? [];
  if (wanted !== undefined)
    return new CheckFailure(`${subject || 'it '}to have a length of ${wanted}`, `a length of ${length}`);
  const [, name, call] =
    /^"(.*?)" ((?:not )?to (?:not )?(?:be|have been) (?:\w+ )?called.*?)(?:, but.*| with arguments.*)?$/m.exec(
      claim,
    ) ?? [];
  if (name !== undefined) {
    const wish = claim.includes(' with arguments')
      ? `${call} with ${/arguments: \[ ?(.*?) ?\]$/m.exec(claim)?.[1] ?? 'other arguments'}`
      : call;
    return new CheckFailure(`${subject || 'the function '}${wish}`, name);
  }
  const saw = describeValue(plainCopy(actual));
  if (
    / to (?:be .* \/\/ Object\.is|(?:deeply|strictly) equal )/s.test(claim) &&
    !claim.includes(' not to ')
  ) {
    const [where, wish, seen] = firstDifference(plainCopy(expected), plainCopy(actual));
    const what = where === '' ? subject : `${where} of ${subject || 'it '}`;
    return new CheckFailure(`${what && `${what}to be `}${describeValue(wish)}`, describeValue(seen));
  }
  const [, seen = saw, wish = claim] = /^(.*?) ((?:not )?to .*?)(?: \/\/ .*)?$/s.exec(claim) ?? [];
  return new CheckFailure(`${subject || 'it '}${wish}`, seen);
}
