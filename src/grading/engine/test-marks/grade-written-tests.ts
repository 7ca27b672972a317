import type { CheckSpec } from '../../catalog/manifest.ts';
import { ruleTexts } from '../../catalog/rules.ts';
import { isTestFile } from '../../intake/file-names.ts';
import { NO_PROJECT } from '../../intake/project/project.ts';
import type { ReadyWork } from '../../intake/work.ts';
import { kataResult, type Stop } from '../../results/kata-result.ts';
import type { CheckResult, Failure, KataResult } from '../../results/schema.ts';
import { OWN_VITEST } from '../../test-runner/own-vitest.ts';
import type { Thrown } from '../../test-runner/types.ts';
import { passedCheck, skippedCheck, waitingCheck } from '../check-result.ts';
import type { Job } from '../types.ts';
import { rightVersions, withBug } from './subject-versions.ts';
import { failedTest, testFailure } from './test-failure.ts';
import { outcomeOf, type RunTests, type TestKey, testsIn, type TestsRun } from './runs.ts';

const LEANS =
  'The test leans on something that the rules leave free: a tag, a class, a test id, the exact markup or the timing. Find things by role, label or text.';

/** Runs a student's tests on every right version, then on each bug. Only a test that passes all of the first can catch one. */
export async function gradeWrittenTests(
  job: Job,
  subject: string,
  work: ReadyWork,
  runTests: RunTests,
): Promise<KataResult> {
  const { kata, seed, signal } = job;
  const own = new Map([...work.files].filter(([path]) => path !== subject));
  const runOn = (text: string, bail = false): Promise<TestsRun | Stop> =>
    runTests(
      {
        // As the vitest.config.ts in each of these katas' starters has it.
        settings: { ...OWN_VITEST, bail },
        tests: { files: own, project: NO_PROJECT },
        work: { files: new Map([[subject, Buffer.from(text)]]), project: NO_PROJECT },
        testFiles: [...own.keys()].filter(isTestFile),
        hidesSource: true,
      },
      seed,
      signal,
    );
  const versions = rightVersions(kata, subject);
  const bugged = new Map(kata.checks.map((spec) => [spec, withBug(versions[0]!, spec)]));

  const tried = await Promise.all(versions.map((text) => runOn(text)));
  const stop = tried.map(stopOf).find(Boolean);
  if (stop) return kataResult(kata, [], stop);
  const right = tried as TestsRun[];
  const all = testsIn(right[0]!);
  const passing = all.filter((key) =>
    right.every((done) => outcomeOf(done, key) && !outcomeOf(done, key)!.error),
  );
  const asserts = passing.some((key) => outcomeOf(right[0]!, key)!.assertions > 0);
  const sound = asserts ? passing : [];

  async function catchesBug(spec: CheckSpec): Promise<CheckResult | Stop> {
    if (sound.length === 0)
      return waitingCheck(spec, 'a test that asserts something and passes on every right version');
    // Where every test counts, the first that fails settles it.
    const done = await runOn(bugged.get(spec)!, sound.length === all.length);
    if ('status' in done) return done;
    if (sound.some((key) => outcomeOf(done, key)?.error)) return passedCheck(spec);
    const { abort, error } = done.runs.find((run) => run.abort ?? run.error) ?? {};
    if (abort) return { status: 'aborted', message: `On a version with a bug, ${abort}` };
    const unsound = all.find((key) => !sound.includes(key) && outcomeOf(done, key)?.error);
    const rule = ruleTexts(kata)[spec.rule - 1]?.replace(/[.:]$/, '');
    return failedTest(spec, {
      steps: [],
      expected: `a test to fail on a version that breaks rule ${spec.rule}${rule ? ` (${rule})` : ''}`,
      saw: error ? `the file fail to load, outside any test: ${error.message}` : 'the bug slip through',
      ...(unsound && {
        cause: `"${unsound[1]}" fails there, but it fails on right work too, so it catches nothing.`,
      }),
    });
  }

  const fault = await faultOnRightWork(right, all, asserts, subject);
  const printed = right[0]!.runs.flatMap(({ tests }) => [...tests.values()].flatMap((test) => test.console));
  const passes = (spec: CheckSpec): CheckResult => ({
    ...(fault ? failedTest(spec, fault) : passedCheck(spec)),
    ...(printed.length > 0 && { console: printed }),
  });
  const endings = await Promise.all(
    kata.checks.map(async (spec) => (spec.bug ? catchesBug(spec) : passes(spec))),
  );
  const ran: CheckResult[] = [];
  for (const [index, ending] of endings.entries()) {
    if ('id' in ending) ran.push(skippedCheck(kata.checks[index]!, ran) ?? ending);
  }
  return kataResult(
    kata,
    ran,
    endings.find((ending): ending is Stop => !('id' in ending)),
  );
}

function stopOf(done: TestsRun | Stop): Stop | undefined {
  if ('status' in done) return done;
  const { abort, error } = done.runs.find((run) => run.abort ?? run.error) ?? {};
  if (abort) return { status: 'aborted', message: abort };
  return error?.refusal === 'not-installed' ? done.missing : undefined;
}

/** The first reason why the suite does not pass on every right version. */
async function faultOnRightWork(
  right: TestsRun[],
  all: TestKey[],
  asserts: boolean,
  subject: string,
): Promise<Failure | undefined> {
  for (const [index, done] of right.entries()) {
    const version =
      index === 0 ? `the ${subject} that you were given` : `another right version of ${subject}`;
    const explain = async (what: string, error: Thrown, unserved: string[]): Promise<Failure> => {
      const { location, ...failure } = await testFailure(error, unserved, done);
      return {
        ...failure,
        expected: `${what} on ${version}`,
        ...(index > 0 && { cause: failure.cause ?? LEANS }),
        // The other versions stay unseen.
        ...(location && (index === 0 || location.file !== subject) && { location }),
      };
    };
    const unloaded = done.runs.find(({ error }) => error);
    if (unloaded) return explain(`${unloaded.file} to load`, unloaded.error!, []);
    for (const key of all) {
      const test = outcomeOf(done, key);
      if (!test)
        return {
          steps: [],
          expected: `"${key[1]}" to run on ${version}`,
          saw: 'no test of that name',
          cause: LEANS,
        };
      if (test.error) return explain(`"${key[1]}" to pass`, test.error, test.unserved);
    }
  }
  if (asserts) return undefined;
  return {
    steps: [],
    expected: 'a test that calls expect',
    saw: all.length === 0 ? 'no test that runs' : 'tests that assert nothing',
  };
}
