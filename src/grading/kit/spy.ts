import { plainCopy } from '../browser/plain-copy.ts';
import { describeValue, listOf } from '../browser/wording.ts';

export interface Spy<Args extends unknown[], Result> {
  (...args: Args): Result;
  /** Each call's arguments, as plain data copied at the time of the call. */
  calls: Args[];
}

/** A function to pass as a prop, which remembers how it was called. */
export function spy<Args extends unknown[] = unknown[], Result = void>(
  act?: (...args: Args) => Result,
): Spy<Args, Result> {
  const calls: Args[] = [];
  const record = (...args: Args): Result => {
    calls.push(plainCopy(args) as Args);
    return act?.(...args) as Result;
  };
  // What Vitest's matchers look for. They quote its name, which therefore tells what it saw.
  const getMockName = (): string =>
    calls.length === 0
      ? 'no call'
      : listOf(calls.map((args) => `a call with ${describeValue(args).slice(1, -1) || 'nothing'}`));
  return Object.assign(record, { calls, _isMockFunction: true, mock: { calls }, getMockName });
}
