// The tests that a lab leaves for its students to write.
import type { TestPlan } from '../../bundle/test-files/build-tests.ts';
import type { CheckSpec, Manifest } from '../../catalog/manifest.ts';
import { isRead, isTestFile } from '../../intake/file-names.ts';
import { textAt } from '../../intake/project/paths.ts';
import type { Files } from '../../intake/work.ts';
import type { Stop } from '../../results/kata-result.ts';
import type { CheckResult, Failure } from '../../results/schema.ts';
import type { TestOutcome } from '../../test-runner/types.ts';
import { passedCheck, waitingCheck } from '../check-result.ts';
import type { TestsRun } from './runs.ts';
import { withBug } from './subject-versions.ts';
import { failedTest, testFailure, unsupportedStop } from './test-failure.ts';

type RunPlan = (plan: TestPlan) => Promise<TestsRun | Stop>;

interface OwnTest extends TestOutcome {
  file: string;
  name: string;
  /** It fails once the work is taken away. */
  usesWork: boolean;
}

const isGood = ({ error, isEmpty, usesWork }: OwnTest): boolean => !error && !isEmpty && usesWork;

/** Runs the student's copies of those files, and gives the checks that stand for them. `plan` has no held-back test. */
export async function gradeOwnTests(
  { lab, checks }: Pick<Manifest, 'lab' | 'checks'>,
  plan: TestPlan,
  starter: Files,
  runPlan: RunPlan,
): Promise<CheckResult[] | Stop> {
  const specs = checks.filter(({ test }) => test!.isWritten);
  if (specs.length === 0) return [];
  const written = lab?.written ?? [];
  const spelt = (path: string): string =>
    written.find((one) => one.toLowerCase() === path.toLowerCase()) ?? path;
  const own = new Map(
    [...plan.work.files].flatMap(([path, bytes]) =>
      written.includes(spelt(path)) || !isRead(path) ? [[spelt(path), bytes] as const] : [],
    ),
  );
  const testFiles = [...new Set([...written, ...[...own.keys()].filter(isTestFile)])];
  const run = (
    settings: Partial<TestPlan['settings']>,
    replaced: [string, Uint8Array][] = [],
  ): ReturnType<RunPlan> =>
    runPlan({
      ...plan,
      settings: { ...plan.settings, ...settings },
      tests: { ...plan.tests, files: new Map([...plan.tests.files, ...own]) },
      work: { ...plan.work, files: new Map([...plan.work.files, ...replaced]) },
      testFiles,
      hidesSource: replaced.length > 0,
    });

  const [done, hollow] = await Promise.all([run({}), run({ isHollow: true })]);
  if ('status' in done) return done;
  if ('status' in hollow) return hollow;
  const errors = done.runs.flatMap(({ error, tests }) => [
    error,
    ...Array.from(tests.values(), (test) => test.error),
  ]);
  if (done.missing && errors.some((error) => error?.refusal === 'not-installed')) return done.missing;
  const refused = errors.find((error) => error?.refusal === 'unsupported');
  if (refused) return unsupportedStop(refused);
  const isGiven = (file: string, name: string): boolean =>
    checks.some(({ test }) => !test!.isWritten && test!.file === file && test!.name === name);
  const tests = done.runs.flatMap(({ file, tests: all }, at) =>
    [...all].flatMap(([name, test]): OwnTest[] => {
      const without = hollow.runs[at]!.tests.get(name);
      const usesWork = without ? without.error !== undefined : test.assertions > 0;
      return isGiven(file, name) ? [] : [{ ...test, file, name, usesWork }];
    }),
  );

  // A test that has a title of the student's own stands for one that they did not fill in.
  const named = (spec: CheckSpec): OwnTest | undefined =>
    tests.find(({ file, name }) => file === spec.test!.file && name === spec.test!.name);
  const spare = tests.filter((test) => isGood(test) && !specs.some((spec) => named(spec) === test));

  async function faultOf(spec: CheckSpec): Promise<Failure | undefined> {
    const { file, name } = spec.test!;
    const ofFile = tests.filter((test) => test.file === file || !written.includes(test.file));
    const test = name === '' ? ofFile.find(({ error }) => error) : named(spec);
    if (test?.error)
      return {
        ...(await testFailure(test.error, test.unserved, done as TestsRun)),
        expected: `your test "${test.name}" to pass`,
      };
    if (name === '' ? ofFile.some(isGood) : (test && isGood(test)) || spare.shift()) return undefined;
    const { error, abort } = (done as TestsRun).runs.find((one) => one.file === file)!;
    if (error)
      return { ...(await testFailure(error, [], done as TestsRun)), expected: `your ${file} to load` };
    if (spec.points === 0 && !abort) return undefined;
    const [first = test] = name === '' ? ofFile.filter(({ isEmpty }) => !isEmpty).concat(ofFile) : [];
    return {
      steps: [],
      expected: name === '' ? `a test of your own in ${file}` : `you to write this test in ${file}`,
      saw:
        abort ??
        (!first
          ? 'none that runs'
          : first.isEmpty
            ? 'an empty test'
            : 'a test that passes even when your code is taken away'),
    };
  }

  const bugged = [...new Set(specs.flatMap(({ bug = [] }) => bug.map(({ file }) => file!)))];
  const versions = (spec?: CheckSpec): [string, Uint8Array][] =>
    bugged.map((file) => {
      const bug = spec?.bug!.filter((edit) => edit.file === file);
      return [file, Buffer.from(withBug(textAt(starter, file), { id: spec?.id ?? '', bug }))];
    });
  const right = bugged.length > 0 ? await run({}, versions()) : done;
  if ('status' in right) return right;
  const outcomeIn = ({ runs }: TestsRun, { file, name }: OwnTest): TestOutcome | undefined =>
    runs.find((one) => one.file === file)?.tests.get(name);
  const sound = tests.filter(
    (test) => !test.isEmpty && outcomeIn(right, test) && !outcomeIn(right, test)!.error,
  );

  const results: CheckResult[] = [];
  for (const spec of specs) {
    if (spec.bug && sound.length === 0) {
      results.push(waitingCheck(spec, 'a test of your own that passes on the code as it was given'));
      continue;
    }
    const wrong = spec.bug && (await run({}, versions(spec)));
    if (wrong && 'status' in wrong) return wrong;
    const slipped: Failure = {
      steps: [],
      expected: 'one of your tests to fail on a version with this bug',
      saw: 'the bug slip through',
    };
    const failure = wrong
      ? sound.some((test) => outcomeIn(wrong, test)?.error)
        ? undefined
        : slipped
      : await faultOf(spec);
    results.push(failure ? failedTest(spec, failure) : passedCheck(spec));
  }
  return results;
}
