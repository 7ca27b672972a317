import { stripVTControlCharacters } from 'node:util';
import { CheckFailure, Crash, InvalidWork } from '../browser/failure.ts';
import { plainCopy } from '../browser/plain-copy.ts';
import { describeError, stackOf } from '../browser/program/describe-error.ts';
import { SUBMISSION_FILE } from '../browser/program/compile-program.ts';
import { describeValue } from '../browser/wording.ts';
import { firstDifference } from './diagnose/first-difference.ts';
import { filedUnder } from './explore/model.ts';

export interface Failed {
  status: 'failed';
  steps: string[];
  expected: string;
  saw: string;
  cause?: string;
  /** The stack of what the student's code threw. */
  trace?: string;
  snapshot?: string;
  /** The check whose rule was broken, where exploring found it. */
  like?: string;
  /** The cause is known, so the check's hints would only mislead. */
  isDiagnosed?: boolean;
  /** The StrictMode check's failure comes about without StrictMode too. */
  isPlain?: boolean;
}

/** How a check ended. `invalid` is the work's fault, and `error` the grader's. */
export type Outcome =
  { status: 'passed' } | Failed | { status: 'invalid' | 'error'; message: string; trace?: string };

interface AssertionError extends Error {
  actual?: unknown;
  expected?: unknown;
}

const LONGEST_PHRASE = 2000;

/** Puts whatever ended a check into plain words. */
export function explain(error: unknown, steps: string[]): Outcome {
  if (error instanceof InvalidWork) return { status: 'invalid', message: error.message };
  const failure = asFailure(error);
  if (!failure) return { status: 'error', message: describeError(error), trace: stackOf(error) };
  return {
    status: 'failed',
    steps,
    expected: failure.expected.slice(0, LONGEST_PHRASE),
    saw: failure.saw.slice(0, LONGEST_PHRASE),
    like: filedUnder(error),
    cause: failure.likelyCause,
    trace: failure instanceof Crash ? failure.trace : undefined,
  };
}

/** Whether it is the page that failed, and not the grader. */
export function isFailure(error: unknown): boolean {
  return !(error instanceof InvalidWork) && asFailure(error) !== undefined;
}

function asFailure(error: unknown): CheckFailure | undefined {
  if (error instanceof CheckFailure) return error;
  if (error instanceof Error && error.name === 'AssertionError') return fromAssertion(error);
  if (error instanceof Error && error.name === 'TestingLibraryElementError') {
    return new CheckFailure('to find it on the page', error.message.split('\n')[0]!);
  }
  // The grader called a function of the student's, or a part of the page that they had replaced.
  const isPagesOwn = !(error instanceof Error) || stackOf(error).includes(SUBMISSION_FILE);
  return isPagesOwn ? new Crash(describeError(error), stackOf(error)) : undefined;
}

/** `expect(count, 'the count').toBe(5)` reads "Expected the count to be 5. Saw 4". */
function fromAssertion({ message, actual, expected }: AssertionError): CheckFailure {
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
