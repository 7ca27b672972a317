import { define, type PageWindow } from '../window/window.ts';
import { describeError, stackOf } from './describe-error.ts';
import { SUBMISSION_FILE } from './compile-program.ts';

/** A slip in the work's own code, which a `catch` kept from being seen. */
export interface Swallowed {
  text: string;
  trace: string;
}

/** Gives the function that the work's `catch` blocks call, and has `promise.catch` call it too. */
export function watchCatches(
  window: PageWindow,
  onSlip: (slip: Swallowed) => void,
): (error: unknown) => void {
  const note = (error: unknown): void => {
    const isSlip = error instanceof window.ReferenceError || error instanceof window.TypeError;
    const trace = isSlip ? stackOf(error) : '';
    if (trace.split('\n')[1]?.includes(SUBMISSION_FILE)) onSlip({ text: describeError(error), trace });
  };
  define(window.Promise.prototype, {
    catch(this: Promise<unknown>, handle: unknown) {
      return this.then(
        undefined,
        typeof handle === 'function' ? (error: unknown): unknown => (note(error), handle(error)) : undefined,
      );
    },
  });
  void Object.defineProperty(window.Promise.prototype, 'catch', { enumerable: false });
  return note;
}
