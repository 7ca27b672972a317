// In a bug hunt, the tests that a candidate writes for the bugs that they mend.
import { labStack } from '../../bundle/stack/lab-stack.ts';
import type { CheckSpec } from '../../catalog/manifest.ts';
import { bugsOf } from '../../hunt/bugs.ts';
import { plant, soundApp } from '../../hunt/plant.ts';
import { cleanFiles } from '../../intake/clean-files.ts';
import { isTestFile } from '../../intake/file-names.ts';
import { readTestConfig } from '../../intake/labs/config/read-test-config.ts';
import { labJsonServer } from '../../intake/labs/read-json-server.ts';
import { envValues } from '../../intake/project/read-env.ts';
import { sameText, starterFiles } from '../../intake/starter.ts';
import type { Files, ReadyWork } from '../../intake/work.ts';
import { kataResult, type Stop } from '../../results/kata-result.ts';
import type { CheckResult, Failure, KataResult } from '../../results/schema.ts';
import type { Thrown } from '../../test-runner/types.ts';
import { passedCheck, skippedCheck, waitingCheck } from '../check-result.ts';
import type { Job } from '../types.ts';
import { findTestSide } from './find-test-side.ts';
import { outcomeOf, type RunTests, type TestKey, testsIn, type TestsRun } from './runs.ts';
import { failedTest, testFailure } from './test-failure.ts';

/** Adds the checks that have a `bug` to `mended`, the result of all the others. */
export async function withRegressionTests(
  job: Job,
  work: ReadyWork,
  mended: KataResult,
  runTests: RunTests,
): Promise<KataResult> {
  const specs = job.kata.checks.filter(({ bug }) => bug);
  const due = specs.filter(
    (spec) =>
      !skippedCheck(
        spec,
        mended.checks.filter(({ id }) => spec.needs.includes(id)),
      ),
  );
  const graded = due.length > 0 ? await gradeTests(job, work, due, runTests) : [];
  const ran = specs.map(
    (spec) => graded.find(({ id }) => id === spec.id) ?? waitingCheck(spec, 'that bug to earn its points'),
  );
  const { checks, score, maxScore, status } = kataResult(job.kata, [...mended.checks, ...ran]);
  return { ...mended, checks, score, maxScore, status: mended.status === 'passed' ? status : mended.status };
}

/**
 * A test counts if it passes on the work and on the sound app, and fails once that one bug is planted there. So a test
 * of the fix's own wording, or one that any change would satisfy, earns nothing.
 */
async function gradeTests(
  { kata, seed, signal }: Job,
  work: ReadyWork,
  specs: CheckSpec[],
  runTests: RunTests,
): Promise<CheckResult[]> {
  const failed = (spec: CheckSpec, saw: string, more?: Partial<Failure>): CheckResult =>
    failedTest(spec, {
      steps: [],
      expected: 'a test of yours that fails with this bug and passes without it',
      saw,
      ...more,
    });
  const app = soundApp(kata, bugsOf(kata));
  const { settings, namedFiles, testFiles: given } = readTestConfig(app);
  const testFiles = [...work.files.keys()].filter(
    (name) =>
      (isTestFile(name) || given.includes(name) || name.includes('__tests__/')) &&
      !sameText(work.files.get(name), starterFiles(kata).get(name)),
  );
  if (testFiles.length === 0) return specs.map((spec) => failed(spec, 'no new test'));

  const own = new Map([...cleanFiles(app, true), ...work.files]);
  const theirs = findTestSide(own, testFiles, namedFiles);
  const lab = kata.lab && { stack: await labStack(kata), jsonServer: labJsonServer(kata) };
  const runOn = (files: Files): Promise<TestsRun | Stop> =>
    runTests(
      {
        ...lab,
        settings,
        testFiles,
        tests: { files: new Map(theirs.map((name) => [name, own.get(name)!])), project: work.project },
        work: { files: new Map([...own, ...cleanFiles(files)]), project: work.project },
        shared: theirs.filter((name) => !testFiles.includes(name)),
        env: Object.fromEntries(envValues(app, ['.env', '.env.test'])),
        hidesSource: true,
      },
      seed,
      signal,
    );
  const runs = await Promise.all(
    [work.files, app, ...specs.map(({ title, bug }) => plant(app, [{ title, edits: bug! }]))].map(runOn),
  );
  const unbuilt = runs.find((run): run is Stop => 'status' in run);
  if (unbuilt) return specs.map((spec) => unjudged(spec, unbuilt.message));
  const [onWork, onSound, ...onBugs] = runs as [TestsRun, TestsRun, ...TestsRun[]];
  const passes = (run: TestsRun, key: TestKey): boolean =>
    outcomeOf(run, key) !== undefined && !outcomeOf(run, key)!.error;

  async function resultOf(spec: CheckSpec, onBug: TestsRun): Promise<CheckResult> {
    const failing = testsIn(onBug).filter((key) => outcomeOf(onBug, key)!.error);
    if (failing.some((key) => passes(onWork, key) && passes(onSound, key))) return passedCheck(spec);
    const doubt = doubtIn([onWork, onSound, onBug]);
    if (doubt) return unjudged(spec, doubt);
    const explain = async (
      run: TestsRun,
      error: Thrown,
      expected: string,
      cause?: string,
    ): Promise<CheckResult> =>
      failedTest(spec, { ...(await testFailure(error, [], run)), expected, ...(cause && { cause }) });
    const unloaded = onWork.runs.find(({ error }) => error);
    if (unloaded) return explain(onWork, unloaded.error!, `${unloaded.file} to load`);
    const nearest = failing.find((key) => passes(onWork, key) || passes(onSound, key)) ?? failing[0];
    const error = nearest && [onWork, onSound].map((run) => outcomeOf(run, nearest)?.error);
    if (error?.[0]) return explain(onWork, error[0], `"${nearest![1]}" to pass on your own code`);
    const leaning = error?.[1] ?? onSound.runs.find((run) => run.error)?.error;
    return leaning
      ? explain(
          onSound,
          leaning,
          'your test to pass on another right fix',
          'It leans on how your fix is written, and not on what the page does.',
        )
      : failed(spec, 'all your tests pass with this bug in the app');
  }
  return Promise.all(specs.map((spec, at) => resultOf(spec, onBugs[at]!)));
}

/** What kept our runner from a verdict, where the project's own might have given one. */
function doubtIn(done: readonly TestsRun[]): string | undefined {
  const files = done.flatMap(({ runs }) => runs);
  const errors = files.flatMap(({ error, tests }) => [
    error,
    ...Array.from(tests.values(), (test) => test.error),
  ]);
  const refused = errors.find(
    (error) => error?.refusal === 'unsupported' || error?.refusal === 'not-installed',
  );
  return refused?.message ?? files.find(({ abort }) => abort)?.abort;
}

function unjudged(spec: CheckSpec, why: string): CheckResult {
  return {
    ...waitingCheck(spec, 'a person to read the test'),
    message: `Not judged, so read the test yourself. ${why}`,
  };
}
