import type { Lab, LabTest } from '../../grading/catalog/test-fields.ts';
import { labPlan, type LabSetup } from '../../grading/engine/test-marks/lab-plan.ts';
import { placesIn } from '../../grading/engine/test-marks/test-failure.ts';
import type { FileRun, TestsRun } from '../../grading/engine/test-marks/runs.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { isTestFile } from '../../grading/intake/file-names.ts';
import { textAt } from '../../grading/intake/project/paths.ts';
import { labWorkOf } from '../../grading/intake/labs/lab-work.ts';
import { sameText } from '../../grading/intake/starter.ts';
import type { Files } from '../../grading/intake/work.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import type { SkippedTest, Thrown } from '../../grading/test-runner/types.ts';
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
  /** It is its file's only test, and the solution has others there. So it holds the place of the students' own. */
  isPlaceholder?: boolean;
}

export interface Trial {
  /** Those that the solution passes. */
  tests: TriedTest[];
  leftOut: LeftOut[];
  skipped: TriedTest[];
  /** Those that have only a title, and each file that has no test, by the name ''. */
  empty: TriedTest[];
}

/** Runs a lab's tests on its solution and on its starter. */
export async function tryLab(engine: Engine, lab: Lab, setup: LabSetup, solution: Files): Promise<Trial> {
  const { starter, config } = setup;
  const runOn = async (files: Files, what: string): Promise<TestsRun> => {
    const work = labWorkOf(files, starter, lab, '');
    const done =
      'refusal' in work
        ? work.refusal
        : await engine.runTests(labPlan(lab, setup, work, config.testFiles), DEFAULT_SEED);
    if ('status' in done)
      throw new UsageError(`The ${what} cannot be run, so nothing was imported. ${done.message}`);
    return done;
  };
  const [solved, begun] = await Promise.all([runOn(solution, 'solution'), runOn(starter, 'starter')]);
  const isRewritten = (file: string): boolean =>
    solution.has(file) && !sameText(solution.get(file), starter.get(file));
  const trial: Trial = { tests: [], leftOut: [], skipped: [], empty: [] };
  for (const [index, { file, tests, skipped, error, abort }] of solved.runs.entries()) {
    const tried = (name: string, { titles, stack }: Omit<SkippedTest, 'isEmpty'>): TriedTest => ({
      file,
      name,
      line: placesIn(stack, solved).find((place) => place.file === file)?.line ?? 1,
      title: oneLine(titles.join(' > ')) || file,
      starterPasses: passes(begun.runs[index]!, name),
    });
    if (error ?? abort) {
      const why = `The file did not run. ${error ? whyFailed(error, [], solved) : abort}`;
      trial.leftOut.push({ file, names: titlesIn(textAt(starter, file)), why });
    } else if (tests.size + skipped.length === 0 && isTestFile(file))
      trial.empty.push(tried('', { titles: [], stack: '' }));
    for (const test of skipped)
      trial[test.isEmpty ? 'empty' : 'skipped'].push(tried(test.titles.join(' > '), test));
    for (const [name, test] of tests) {
      // A test with no body still checks what its hooks do, if the starter gets as far as failing those.
      const isForHooks = begun.runs[index]!.tests.get(name)?.error && !test.error && !isRewritten(file);
      if (test.isEmpty && !isForHooks) trial.empty.push(tried(name, test));
      else if (test.error)
        trial.leftOut.push({
          file,
          names: [name],
          why: whyFailed(test.error, test.unserved, solved),
          isPlaceholder: tests.size === 1 && isRewritten(file),
        });
      else trial.tests.push(tried(name, test));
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
  if (refusal === 'not-installed') return `${what} Add it to the assignment's package.json.`;
  return unserved.length > 0 && !refusal
    ? `${what} It asked a live server for ${unserved.join(' and ')}, and tests run offline: mock that with msw.`
    : what;
}

/** The titles that are written out, for a file that never got as far as defining its tests. */
function titlesIn(text: string): string[] {
  return Array.from(text.matchAll(/^\s*(?:test|it)\(\s*(['"`])(.*?)(?<!\\)\1/gm), ([, , title]) => title!);
}
