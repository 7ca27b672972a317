import type { TestPlan } from '../../bundle/suite/build-tests.ts';
import { NOT_INSTALLED } from '../../bundle/suite/link-import.ts';
import { Output } from '../../browser/program/output.ts';
import type { Lab } from '../../catalog/test-fields.ts';
import { readProject } from '../../intake/project/read-project.ts';
import { starterFiles } from '../../intake/starter.ts';
import { cutFiles } from '../../intake/suite/held-back.ts';
import type { Files, ReadyWork } from '../../intake/work.ts';
import { kataResult, type Stop } from '../../results/kata-result.ts';
import type { CheckResult, Failure, KataResult, Limits } from '../../results/schema.ts';
import { adviceFields } from '../advice/warnings.ts';
import { passedCheck, skippedCheck } from '../check-result.ts';
import type { Job } from '../types.ts';
import { failedTest, testFailure } from './test-failure.ts';
import type { RunTests } from './runs.ts';

/** These are about the tests, which the student did not write. */
const ABOUT_TESTS = /\bact\(|ReactDOMTestUtils|\[MSW\]/;

/** The lab's own files, as its starter has them, beside the work. */
export function labPlan(lab: Lab, starter: Files, work: ReadyWork, testFiles: string[]): TestPlan {
  const { files: theirs, imported: _imported, ...settings } = lab;
  const gone = theirs.find((path) => !starter.has(path));
  if (gone !== undefined)
    throw new Error(`kata.json lists ${gone}, which the starter lacks. Import the lab again.`);
  const files = new Map(theirs.map((path) => [path, starter.get(path)!]));
  const setup = lab.setup.map((name, index) => {
    if (files.has(name)) return name;
    files.set(`setup-${index}.js`, Buffer.from(`import ${JSON.stringify(name)};`));
    return `setup-${index}.js`;
  });
  return {
    settings: { ...settings, setup },
    testFiles,
    work,
    tests: { files, project: readProject(starter, '').project },
  };
}

/** Grades work by a lab's own tests. Each file runs whole, since a test may count on those before it. */
export async function gradeLab(
  job: Job,
  lab: Lab,
  work: ReadyWork,
  runTests: RunTests,
  limits: Limits,
): Promise<KataResult> {
  const { kata, seed, signal } = job;
  const testFiles = [...new Set(kata.checks.map(({ test }) => test!.file))];
  const done = await runTests(labPlan(lab, starterFiles(kata), work, testFiles), seed, signal);
  if ('status' in done) return kataResult(kata, [], done);

  // The lines around a failure may be those of a test that is held back.
  const shown = { ...done, files: new Map([...done.files, ...cutFiles(kata)]) };
  const output = new Output(limits.outputKb);
  const ran: CheckResult[] = [];
  let stop: Stop | undefined;
  for (const spec of kata.checks) {
    const run = done.runs.find(({ file }) => file === spec.test!.file)!;
    if (run.abort) {
      stop ??= { status: 'aborted', message: run.abort };
      continue;
    }
    const test = run.tests.get(spec.test!.name);
    const error = run.error ?? test?.error;
    if (done.missing && error?.message.endsWith(NOT_INSTALLED)) return kataResult(kata, [], done.missing);
    const failure = error
      ? {
          ...(run.error && { cause: `${run.file} could not be loaded, so none of its tests ran.` }),
          ...(await testFailure(error, test?.unserved ?? [], shown)),
          ...(job.snapshots && { snapshot: error.html }),
        }
      : test
        ? undefined
        : {
            steps: [],
            expected: 'the test to run',
            saw: `no test of this name in ${run.file}`,
            cause: 'Its title is made from something that the work exports.',
          };
    for (const line of test?.console ?? []) output.print([line]);
    const printed = output.take();
    const result = failure
      ? failedTest(spec, spec.edge ? withoutTestCode(failure, lab) : failure)
      : passedCheck(spec);
    ran.push(skippedCheck(spec, ran) ?? { ...result, ...(printed.length > 0 && { console: printed }) });
  }
  const warningsOf = (runs: typeof done.runs): string[] =>
    runs.flatMap(({ warnings }) => warnings).filter((one) => !ABOUT_TESTS.test(one));
  const open = done.runs.filter(({ file }) => !cutFiles(kata).has(file));
  const advice = adviceFields(warningsOf(done.runs), warningsOf(open));
  return { ...kataResult(kata, ran, stop), notes: done.notes, ...advice };
}

/** Results reach students, so an edge test's failure gives its place and what it saw, but none of its code. */
function withoutTestCode(failure: Failure, lab: Lab): Failure {
  const { location } = failure;
  if (!location || !lab.files.includes(location.file)) return failure;
  return { ...failure, expected: 'this edge test to pass', location: { ...location, frame: '' } };
}
