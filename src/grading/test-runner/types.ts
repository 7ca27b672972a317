import type { NetworkError } from '../browser/network/network.ts';
import type { JsonServerSetup } from '../json-server/setup.ts';
import type { RunnerRefusal } from './refusals.ts';

/** `jest-fixed-jsdom` is jsdom with the globals that Node has. */
export type TestEnvironmentName = 'jsdom' | 'jest-fixed-jsdom' | 'happy-dom' | 'node';

/** What is undone before each test: the mocks' calls, their behaviour, spies, loaded modules, and Vitest's stubs. */
export type Reset =
  | 'clearAllMocks'
  | 'resetAllMocks'
  | 'restoreAllMocks'
  | 'resetModules'
  | 'unstubAllGlobals'
  | 'unstubAllEnvs';

/** How a project's own Jest or Vitest is set up. */
export interface TestSettings {
  runner: 'jest' | 'vitest';
  major: number;
  /** The major of the jsdom that it runs on. */
  jsdom: number;
  /** The majors that it pins of the mock servers for which ours stand in. */
  nock?: number;
  msw?: number;
  environment: TestEnvironmentName;
  /** The page's address. */
  url: string;
  /** Files, or packages such as jest-dom, that run before each test file. */
  setup: string[];
  /** Packages or files that print values in snapshots. */
  serializers: string[];
  /** Without globals, React Testing Library does not clean up by itself. */
  globals: boolean;
  /** What Jest's option `globals` puts in the window. */
  values: Record<string, unknown>;
  env: Record<string, string>;
  /** Which of the `.env` files' names the tests get, by how they start. */
  envPrefixes: string[];
  resets: Reset[];
  timeoutMs: number;
  hookTimeoutMs?: number;
  /** How often a test that fails is run again. */
  retries: number;
  /** The default options of fake timers, with Jest's `enableGlobally` and `legacyFakeTimers`. */
  fakeTimers: Record<string, unknown>;
  snapshotFormat: Record<string, unknown>;
  /** Jest's `moduleNameMapper`: each pattern, with the files or packages that stand for what it matches. */
  mapper: [pattern: string, targets: string[]][];
  /** Folders in which an import that is no path is also looked for. */
  modulePaths: string[];
  /** Whether imported CSS applies to the page. */
  css: boolean;
  /** Whether a CSS module's classes get other names than they are written with. */
  scopesClasses: boolean;
  /** Classic JSX needs `React` to be imported. */
  jsx: 'automatic' | 'classic';
  /** Run the tests that are skipped, or that an `only` leaves out. */
  runsSkipped?: boolean;
  /** Run no test after one that fails. */
  bail?: boolean;
  /** All that the work exports throws when it is called. A test that passes all the same does not test the work. */
  isHollow?: boolean;
}

/**
 * What an import leads to: a file of the project, a package, another file of the same package, one of the runner's
 * tools, or the reason why it fails.
 */
export type Link = `${'file' | 'package' | 'inner' | 'tool' | 'fault' | RunnerRefusal}:${string}`;

interface TestModule {
  /** CommonJS. */
  code: string;
  links: Record<string, Link>;
  /** It is on the tests' side, and so may use `expect` and the other tools. */
  isTests: boolean;
  /** It is on the tests' side, and the work may import it too. */
  isShared: boolean;
  /** The config puts it in the place of other modules, so it is a mock whoever asks. */
  isStandIn: boolean;
  /** The environment that a test file's opening comment asks for. */
  environment?: TestEnvironmentName;
}

/** One import of a package, with the files that it leads to. */
export interface PackagePart {
  /** Where it was compiled to: a table of `PackageFile` by name. */
  file: string;
  entry: string;
}

export type PackageFile = [links: Record<string, Link>, run: (...args: unknown[]) => void];

/** A project, built so that its test files can run. */
export interface TestProgram {
  settings: TestSettings;
  modules: Record<string, TestModule>;
  /** What the settings of those names lead to. */
  setup: Link[];
  serializers: Link[];
  /** The file in `__mocks__` that stands for a module. */
  manualMocks: Partial<Record<Link, Link>>;
  env: Record<string, string>;
  /** All that the `.env` files set, for a test that imports dotenv. */
  dotenv: Record<string, string>;
  /** Each package that is imported, or why it cannot be. */
  packages: Record<string, PackagePart | Link>;
  /** Where the runner's own parts were bundled to. */
  runnerFiles: Record<string, string>;
  /** The project's texts, where a test imports `fs`. */
  disk?: Record<string, string>;
  jsonServer?: JsonServerSetup;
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
  /** Its function has no statement. */
  isEmpty: boolean;
  error?: Thrown;
  console: string[];
  /** Requests that nothing answered. */
  unserved: string[];
}

export interface SkippedTest extends Pick<TestOutcome, 'titles' | 'stack'> {
  /** It is a `todo`, or its function has no statement. */
  isEmpty: boolean;
}

/** What came of one test file. */
export interface FileReport {
  /** Those that ran. */
  tests: TestOutcome[];
  skipped: SkippedTest[];
  /** Why the file could not be loaded. */
  error?: Thrown;
  warnings: string[];
}

export interface PageRequest {
  url: string;
  method: string;
  headers: [string, string][];
  body: string;
  /** It was not made by an XMLHttpRequest. */
  isFetch?: boolean;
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
  /** The same for a part of a package. */
  compilePart: (file: string, names: string[]) => unknown;
  /** One of the runner's own bundles, which sees these in place of the window's globals. */
  loadOwn: (name: string, globals: object) => unknown;
  /** Where the packages' warnings go. */
  libraryConsole: object;
  /** Whether this is the source of a function that any code may read. */
  isOpenSource: (text: string) => boolean;
  /** Runs a task after the promises, at this same moment. */
  post: (task: () => void) => void;
  /** The same, and ahead of every timer. */
  soon: (task: () => void) => void;
  onSkip: (test: SkippedTest) => void;
  onTest: (outcome: Omit<TestOutcome, 'console' | 'unserved'>) => void;
}

/** What the worker gets from the runner in the page. */
export interface Runner {
  /** Settles with why the file could not be loaded, if it could not. */
  run: () => Promise<Thrown | undefined>;
  /** Ends the running test with this error. */
  fail: (error: unknown) => void;
  /** Whether a test, or React, listens for the window's errors, so that the runner leaves them alone. */
  hearsErrors: () => boolean;
  /** Has the page print one of jsdom's own remarks. */
  remark: (text: string) => void;
  answer: (request: PageRequest) => Promise<PageReply | NetworkError>;
}
