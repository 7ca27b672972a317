import { plainCopy } from '../browser/plain-copy.ts';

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
  return Object.assign(record, { calls });
}
