import { Output } from '../../browser/program/output.ts';
import type { TestPlan } from '../../bundle/test-files/build-tests.ts';
import type { CheckSpec } from '../../catalog/manifest.ts';
import type { Lab } from '../../catalog/test-fields.ts';
import { cutFiles } from '../../intake/cutting/held-back.ts';
import type { ReadyWork } from '../../intake/work.ts';
import { kataResult, type Stop } from '../../results/kata-result.ts';
import type { CheckResult, Failure, KataResult, Limits } from '../../results/schema.ts';
import type { TestOutcome } from '../../test-runner/types.ts';
import { adviceFrom } from '../advice/warnings.ts';
import { passedCheck, skippedCheck, waitingCheck } from '../check-result.ts';
import type { Job } from '../types.ts';
import { failedTest, testFailure, unsupportedStop } from './test-failure.ts';
import type { FileRun, RunTests } from './runs.ts';
import { labPlan, labSetup } from './lab-plan.ts';
import { gradeOwnTests } from './own-tests.ts';

/** These are about the tests, which the student did not write. */
const ABOUT_TESTS = /\bact\(|ReactDOMTestUtils|\[MSW\]/;

/**
 * Grades work by a lab's own tests. The work can remember what a test did, so all that a basic check shows comes from
 * a run of the files as students have them, in which no edge test exists. Edge checks come from the whole files.
 */
export async function gradeLab(
  job: Job,
  lab: Lab,
  work: ReadyWork,
  runTests: RunTests,
  limits: Limits,
): Promise<KataResult> {
  const { kata, seed, signal } = job;
  const cut = cutFiles(kata);
  const given = kata.checks.filter(({ test }) => !test!.isWritten);
  const filesOf = (edge: boolean): string[] => [
    ...new Set(given.filter((spec) => Boolean(spec.edge) === edge).map(({ test }) => test!.file)),
  ];
  const setup = await labSetup(kata);
  const plan = labPlan(lab, setup, work, filesOf(true), cut);
  const files = new Map(Array.from(plan.tests.files, ([path, bytes]) => [path, cut.get(path) ?? bytes]));
  const basicPlan = { ...plan, tests: { ...plan.tests, files }, testFiles: filesOf(false) };
  const runPlan = (one: TestPlan): ReturnType<RunTests> => runTests(one, seed, signal);
  const [basic, whole, own] = await Promise.all([
    runPlan(basicPlan),
    plan.testFiles.length > 0 ? runPlan(plan) : undefined,
    gradeOwnTests(kata, basicPlan, setup.starter, runPlan),
  ]);
  if (!Array.isArray(own)) return kataResult(kata, [], own);
  if ('status' in basic) return kataResult(kata, [], basic);
  if (whole && 'status' in whole) return kataResult(kata, [], whole);

  // Each has its own limit, or what edge tests print would show in what is left of it.
  const outputs = { basic: new Output(limits.outputKb), edge: new Output(limits.outputKb) };
  const ran: CheckResult[] = [];
  let stop: Stop | undefined;
  for (const spec of kata.checks) {
    const { file, name, isWritten } = spec.test!;
    if (isWritten) {
      ran.push(skippedCheck(spec, ran) ?? own.find(({ id }) => id === spec.id)!);
      continue;
    }
    const done = spec.edge ? whole! : basic;
    const run = done.runs.find((one) => one.file === file)!;
    const test = spec.edge || !cut.has(file) ? run.tests.get(name) : testOnceCut(run, name, kata.checks);
    // A basic test may count on an edge test before it.
    const inWhole = whole?.runs.find((one) => one.file === file)?.tests.get(name);
    const isPassed = [test, inWhole].some((one) => one && !one.error);
    if (run.abort && !isPassed) {
      stop ??= { status: 'aborted', message: run.abort };
      continue;
    }
    const error = isPassed ? undefined : (run.error ?? test?.error);
    if (done.missing && error?.refusal === 'not-installed') return kataResult(kata, [], done.missing);
    if (error?.refusal === 'unsupported') return kataResult(kata, [], unsupportedStop(error));
    const failure = error
      ? {
          ...(run.error && { cause: `${file} could not be loaded, so none of its tests ran.` }),
          ...(await testFailure(error, test?.unserved ?? [], done)),
          ...(job.replays && { replay: { css: '', frames: [{ html: error.html }] } }),
        }
      : isPassed
        ? undefined
        : {
            steps: [],
            expected: 'the test to run',
            saw: `no test of this name in ${file}`,
            cause: 'Its title is made from something that the work exports.',
          };
    const output = outputs[spec.edge ? 'edge' : 'basic'];
    for (const line of test?.console ?? []) output.print([line]);
    const printed = output.take();
    const result = failure
      ? failedTest(spec, spec.edge ? withoutTestCode(failure, lab) : failure)
      : work.untouched && spec.points > 0
        ? waitingCheck(spec, 'a change to the starter')
        : passedCheck(spec);
    ran.push(skippedCheck(spec, ran) ?? { ...result, ...(printed.length > 0 && { console: printed }) });
  }
  const advice = adviceFrom(
    basic.runs.flatMap(({ warnings }) => warnings).filter((one) => !ABOUT_TESTS.test(one)),
  );
  const notes = [...new Set([...basic.notes, ...(whole?.notes ?? [])])];
  return { ...kataResult(kata, ran, stop), notes, ...(advice.length > 0 && { advice }) };
}

/** Tests with the same titles are numbered, so one moves up for each edge test of them that came before it. */
function testOnceCut(
  { file, tests }: FileRun,
  name: string,
  checks: readonly CheckSpec[],
): TestOutcome | undefined {
  const [, titles, count] = /^(.*) \((\d+)\)$/s.exec(name) ?? [];
  if (titles === undefined || tests.get(name)?.titles.join(' > ') === name) return tests.get(name);
  const names = Array.from({ length: Number(count) }, (_, at) =>
    at === 0 ? titles : `${titles} (${at + 1})`,
  );
  const gone = checks.filter(({ edge, test }) => edge && test!.file === file && names.includes(test!.name));
  return tests.get(names.at(-1 - gone.length)!);
}

/** Results reach students, so an edge test's failure gives its place and what it saw, but none of its code. */
function withoutTestCode(failure: Failure, lab: Lab): Failure {
  const { location } = failure;
  if (!location || !lab.files.includes(location.file)) return failure;
  return { ...failure, expected: 'this edge test to pass', location: { ...location, frame: '' } };
}
