import type { BuiltTests, TestPlan } from '../../bundle/test-files/build-tests.ts';
import type { Stop } from '../../results/kata-result.ts';
import type { SkippedTest, TestOutcome, Thrown } from '../../test-runner/types.ts';

export interface FileRun {
  file: string;
  /** By name: its groups' titles and its own, numbered where two are alike. */
  tests: Map<string, TestOutcome>;
  skipped: SkippedTest[];
  /** Why it could not be loaded. */
  error?: Thrown;
  /** Which limit it hit. */
  abort?: string;
  warnings: string[];
}

export interface TestsRun extends BuiltTests {
  runs: FileRun[];
}

/** Builds a plan's test files and runs each on a worker, or says why they cannot be built. */
export type RunTests = (plan: TestPlan, seed: number, signal?: AbortSignal) => Promise<TestsRun | Stop>;

/** A test by its file and name. */
export type TestKey = [file: string, name: string];

export function testsIn({ runs }: TestsRun): TestKey[] {
  return runs.flatMap(({ file, tests }) => Array.from(tests.keys(), (name): TestKey => [file, name]));
}

export function outcomeOf({ runs }: TestsRun, [file, name]: TestKey): TestOutcome | undefined {
  return runs.find((run) => run.file === file)?.tests.get(name);
}
