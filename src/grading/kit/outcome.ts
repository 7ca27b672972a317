import { CheckFailure, type Clues, Crash, InvalidWork } from '../browser/failure.ts';
import { describeError, stackOf } from '../browser/program/describe-error.ts';
import { SUBMISSION_FILE } from '../browser/program/compile-program.ts';
import type { OlderReactSign } from '../browser/program/older-react-sign.ts';
import { filedUnder } from './explore/model.ts';
import { fromAssertion } from './from-assertion.ts';
import type { Replay } from './recording.ts';

export interface Failed extends Clues {
  status: 'failed';
  steps: string[];
  expected: string;
  saw: string;
  /** The stack of what the student's code threw. */
  trace?: string;
  replay?: Replay;
  /** The check whose rule was broken, where exploring found it. */
  under?: string;
  /** The cause is known, so the check's hints would only mislead. */
  isDiagnosed?: boolean;
  /** The StrictMode check's failure comes about without StrictMode too. */
  isPlain?: boolean;
  /** It rests on the compiler's word alone: no page was opened. */
  isCompilers?: boolean;
  /** Why it may come from running on React 19, where the project pins an older one. */
  olderReact?: OlderReactSign;
}

/** How a check ended. `invalid` is the work's fault, and `error` the grader's. */
export type Outcome =
  { status: 'passed' } | Failed | { status: 'invalid' | 'error'; message: string; trace?: string };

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
    under: filedUnder(error),
    ...failure.clues,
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
