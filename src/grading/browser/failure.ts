/** What a failure is about, which tells the kit which near misses to look for. */
export type Topic = 'absence' | 'collapsed' | 'address' | 'export' | 'control';

export interface Clues {
  cause?: string;
  about?: Topic;
  /** The text that should have been shown. */
  wanted?: string;
  /** The text that should not have been. */
  unwanted?: string;
  /** What the work needed and the emulator lacks, so that the failure proves nothing. */
  lacks?: string;
}

/** The page did not do what the brief says. */
export class CheckFailure extends Error {
  constructor(
    readonly expected: string,
    readonly saw: string,
    readonly clues: Clues = {},
  ) {
    super(`Expected ${expected}, but saw ${saw}`);
  }
}

export const NO_CRASH = 'no uncaught error';
/** In a crash's trace, what follows this is the components around the error, and not where it was thrown. */
export const AROUND = '\nIn the components:';

/** The student's code threw. `trace` is its stack, for finding the line. */
export class Crash extends CheckFailure {
  constructor(
    saw: string,
    readonly trace: string,
  ) {
    super(NO_CRASH, saw);
  }
}

/** The work cannot be run at all, so no check applies. */
export class InvalidWork extends Error {}

/** Fails the check unless `condition` holds. The phrases follow the words "Expected" and "Saw". `clues` may be the likely cause. */
export function ensure(
  condition: unknown,
  expected: string,
  saw: string | (() => string),
  clues?: string | Clues,
): asserts condition {
  if (condition) return;
  throw new CheckFailure(
    expected,
    typeof saw === 'string' ? saw : saw(),
    typeof clues === 'string' ? { cause: clues } : clues,
  );
}
