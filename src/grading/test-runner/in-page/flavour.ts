import type { Reset, TestSettings } from '../types.ts';

export interface Expect {
  (value: unknown): unknown;
  extend: (matchers: object) => void;
}

/** The test that is running, as the assertions need to know it. */
export interface Running {
  /** What it may fail for besides a throw, such as a soft assertion. It rejects once its body has ended. */
  afterBody: () => Promise<void>;
  /** The same, after its hooks. */
  afterHooks: () => void;
  assertions: () => number;
}

/** The assertions and mocks of one runner, made of the lab's own packages. */
export interface Flavour {
  expect: Expect;
  /** What `jest` or `vi` offers, apart from module mocks. */
  mocking: Record<string, unknown> & Partial<Record<Reset, () => unknown>>;
  /** Further names that tests get from the runner. */
  extras: Record<string, unknown>;
  automock: (actual: unknown, isSpy: boolean) => unknown;
  begin: (name: string) => Running;
}

export interface FlavourParts {
  settings: TestSettings;
  /** Loads one of `runnerPackages`. */
  load: (name: string) => unknown;
  /** What a test file may change for the tests in it. */
  limits: { timeoutMs: number; retries: number };
}
