import type { NetworkError } from '../browser/network/network.ts';
import type { RunnerRefusal } from './refusals.ts';

/** How a project's own Jest or Vitest is set up. */
export interface TestSettings {
  runner: 'jest' | 'vitest';
  /** Files that run before each test file. */
  setup: string[];
  /** Without globals, React Testing Library does not clean up by itself. */
  globals: boolean;
  userEvent: 13 | 14;
  /** What is done to every mock before each test. */
  mocks: ('clear' | 'reset' | 'restore')[];
  /** `mockReset` leaves a mock that does nothing, as in Jest and in Vitest before version 3. */
  resetEmpties: boolean;
  timeoutMs: number;
  /** Whether imported CSS applies to the page. */
  css: boolean;
  /** Run no test after one that fails. */
  bail?: boolean;
}

/** What an import leads to: a module, a package, one of the runner's tools, or the reason why it fails. */
export type Link = `${'file' | 'package' | 'tool' | 'fault' | RunnerRefusal}:${string}`;

interface TestModule {
  /** CommonJS. */
  code: string;
  links: Record<string, Link>;
  /** It is on the tests' side, and so may use `expect` and the other tools. */
  isTests: boolean;
  /** It is on the tests' side, and the work may import it too. */
  isShared: boolean;
}

/** A project, built so that its test files can run. */
export interface TestProgram {
  settings: TestSettings;
  modules: Record<string, TestModule>;
  /** The file in `__mocks__` that stands for a module. */
  manualMocks: Partial<Record<Link, Link>>;
  env: Record<string, string>;
  /** A script that exports a loader for each package. */
  packages: string;
  /** Where the shared packages and the runner's own parts were bundled to. */
  packageFiles: Record<string, string>;
  /** Not even the work's functions tell their source, so that a test can only judge what the code does. */
  hidesSource: boolean;
}

export interface TestQuestion {
  tests: TestProgram;
  file: string;
  seed: string;
  outputKb: number;
}

export interface Thrown {
  message: string;
  refusal?: RunnerRefusal;
  stack: string;
  /** What the page showed, in a few words, and its HTML. */
  page: string;
  html: string;
}

export interface TestOutcome {
  /** The titles of its groups, then its own. */
  titles: string[];
  /** The stack where it was defined. */
  stack: string;
  assertions: number;
  error?: Thrown;
  console: string[];
  /** Requests that nothing answered. */
  unserved: string[];
}

/** What came of one test file. Skipped tests are left out. */
export interface FileReport {
  tests: TestOutcome[];
  /** Why the file could not be loaded. */
  error?: Thrown;
  warnings: string[];
}

export interface PageRequest {
  url: string;
  method: string;
  headers: [string, string][];
  body: string;
}

export interface PageReply extends Pick<PageRequest, 'headers' | 'body'> {
  status: number;
  statusText: string;
}

/** What the runner in the page gets from the worker. No code of a hand-in's can reach it. */
export interface Host {
  /** The `TestProgram` as JSON. */
  program: string;
  file: string;
  /** A module's code as a function, which first takes these names. */
  compile: (file: string, names: string[]) => unknown;
  loadPackages: (scope: object) => Record<string, () => unknown>;
  loadShared: (name: string) => unknown;
  /** Whether this is the source of a function that any code may read. */
  isOpenSource: (text: string) => boolean;
  /** Runs a task after the promises, at this same moment. */
  post: (task: () => void) => void;
  onTest: (outcome: Omit<TestOutcome, 'console' | 'unserved'>) => void;
}

/** What the worker gets from the runner in the page. */
export interface Runner {
  /** Settles with why the file could not be loaded, if it could not. */
  run: () => Promise<Thrown | undefined>;
  /** Ends the running test with this error. */
  fail: (error: unknown) => void;
  answer: (request: PageRequest) => Promise<PageReply | NetworkError>;
}
