/** The page did not do what the brief says. */
export class CheckFailure extends Error {
  constructor(
    readonly expected: string,
    readonly saw: string,
    readonly likelyCause?: string,
  ) {
    super(`Expected ${expected}, but saw ${saw}`);
  }
}

/** The student's code threw. `trace` is its stack, for finding the line. */
export class Crash extends CheckFailure {
  constructor(
    saw: string,
    readonly trace: string,
  ) {
    super('no uncaught error', saw);
  }
}

/** The work cannot be run at all, so no check applies. */
export class InvalidWork extends Error {}

/** Fails the check unless `condition` holds. The phrases follow the words "Expected" and "Saw". */
export function ensure(
  condition: unknown,
  expected: string,
  saw: string | (() => string),
  likelyCause?: string,
): asserts condition {
  if (!condition) throw new CheckFailure(expected, typeof saw === 'string' ? saw : saw(), likelyCause);
}
