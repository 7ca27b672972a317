import type { Lab, LabTest } from '../../grading/catalog/test-fields.ts';
import { labPlan } from '../../grading/engine/test-marks/lab-plan.ts';
import { placesIn } from '../../grading/engine/test-marks/test-failure.ts';
import type { FileRun, TestsRun } from '../../grading/engine/test-marks/runs.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { textAt } from '../../grading/intake/project/paths.ts';
import { labWorkOf } from '../../grading/intake/labs/lab-work.ts';
import type { Files } from '../../grading/intake/work.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import type { Thrown } from '../../grading/test-runner/types.ts';
import { oneLine } from '../../reports/wording.ts';
import { UsageError } from '../../text/usage-error.ts';

export interface TriedTest extends LabTest {
  title: string;
  starterPasses: boolean;
}

/** Tests that the solution fails, for one reason. */
export interface LeftOut {
  file: string;
  names: string[];
  why: string;
}

export interface Trial {
  /** Those that the solution passes. */
  tests: TriedTest[];
  leftOut: LeftOut[];
  notes: string[];
}

/** Runs a lab's tests on its solution and on its starter. */
export async function tryLab(
  engine: Engine,
  lab: Lab,
  testFiles: string[],
  starter: Files,
  solution: Files,
): Promise<Trial> {
  const runOn = async (files: Files, what: string): Promise<TestsRun> => {
    const work = labWorkOf(files, starter, lab, '');
    const done =
      'refusal' in work
        ? work.refusal
        : await engine.runTests(labPlan(lab, starter, work, testFiles), DEFAULT_SEED);
    if ('status' in done)
      throw new UsageError(`The ${what} cannot be run, so nothing was imported. ${done.message}`);
    return done;
  };
  const [solved, begun] = await Promise.all([runOn(solution, 'solution'), runOn(starter, 'starter')]);
  const trial: Trial = { tests: [], leftOut: [], notes: solved.notes };
  for (const [index, { file, tests, error, abort }] of solved.runs.entries()) {
    if (error ?? abort) {
      const why = `The file did not run. ${error ? whyFailed(error, [], solved) : abort}`;
      trial.leftOut.push({ file, names: titlesIn(textAt(starter, file)), why });
    }
    for (const [name, test] of tests) {
      if (test.error)
        trial.leftOut.push({ file, names: [name], why: whyFailed(test.error, test.unserved, solved) });
      else {
        const line = placesIn(test.stack, solved).find((place) => place.file === file)?.line ?? 1;
        trial.tests.push({
          file,
          name,
          line,
          title: test.titles.join(' > ') || file,
          starterPasses: passes(begun.runs[index]!, name),
        });
      }
    }
  }
  return trial;
}

function passes({ tests }: FileRun, name: string): boolean {
  return tests.has(name) && !tests.get(name)!.error;
}

function whyFailed({ message, refusal, stack }: Thrown, unserved: string[], solved: TestsRun): string {
  const [place] = placesIn(stack, solved);
  const what = `${oneLine(message).replace(/\.$/, '')}${place ? ` (${place.file}, line ${place.line})` : ''}.`;
  if (refusal === 'not-installed') return `${what} ${solved.missing?.message ?? ''}`.trim();
  if (refusal === 'unsupported') return what;
  if (unserved.length > 0)
    return `${what} It asked a live server for ${unserved.join(' and ')}, and tests run offline: mock that with msw.`;
  return solved.notes.length > 0 ? `${what} A version may be the cause: ${solved.notes.join(' ')}` : what;
}

/** The titles that are written out, for a file that never got as far as defining its tests. */
function titlesIn(text: string): string[] {
  return Array.from(text.matchAll(/^\s*(?:test|it)\(\s*(['"`])(.*?)(?<!\\)\1/gm), ([, , title]) => title!);
}
