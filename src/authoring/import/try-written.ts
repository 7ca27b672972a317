import * as z from 'zod';
import type { CheckSpec } from '../../grading/catalog/manifest.ts';
import type { Lab } from '../../grading/catalog/test-fields.ts';
import { labPlan, type LabSetup } from '../../grading/engine/test-marks/lab-plan.ts';
import { gradeOwnTests } from '../../grading/engine/test-marks/own-tests.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { BugEdit, readBugList } from '../../grading/hunt/bugs.ts';
import { labWorkOf } from '../../grading/intake/labs/lab-work.ts';
import { textAt } from '../../grading/intake/project/paths.ts';
import { sameText } from '../../grading/intake/starter.ts';
import type { Files, ReadyWork } from '../../grading/intake/work.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import { UsageError } from '../../text/usage-error.ts';
import { checkOf, type NewCheck } from './lab-manifest.ts';
import type { LeftOut, Trial } from './try-lab.ts';

export type BugToCatch = Pick<CheckSpec, 'title' | 'bug'>;

/** The list that `--bugs` names. */
export function readBugs(file: string): BugToCatch[] {
  const remedy = 'It is a YAML list, and each bug has a title, file, find and replace. Nothing was imported.';
  return readBugList(file, file, BugEdit.extend({ title: z.string().min(1) }), remedy).map(
    ({ title, ...edit }) => ({ title, bug: [edit] }),
  );
}

/** The checks for the tests that students write. The solution's copies of those files show which of them can be passed. */
export async function tryWritten(
  engine: Engine,
  lab: Lab,
  setup: LabSetup,
  solution: Files,
  { tests, empty }: Trial,
  bugs: BugToCatch[],
): Promise<{ checks: NewCheck[]; leftOut: LeftOut[] }> {
  const { written = [] } = lab;
  const work = labWorkOf(solution, setup.starter, lab, '') as ReadyWork;
  for (const bug of bugs) refuseMisfit(bug, written, setup.starter, work.files);
  const base = { isWritten: true, starterPasses: false, line: 1 };
  const titled = empty
    .filter(({ name }) => name !== '')
    .map((test) => ({ ...test, ...base, line: test.line }));
  const whole = written.map((file) => ({ ...base, file, name: '', title: `Your own tests in ${file} pass` }));
  const catching = bugs.map(({ title, bug }) => ({
    ...base,
    file: written[0]!,
    name: `bug: ${title}`,
    title,
    bug,
  }));
  const all: NewCheck[] = [...titled, ...whole, ...catching];
  const results = await gradeOwnTests(
    { lab, checks: [...all, ...tests].map((one) => checkOf(one, 0)) },
    labPlan(lab, setup, work, []),
    setup.starter,
    (plan) => engine.runTests(plan, DEFAULT_SEED),
  );
  if (!Array.isArray(results))
    throw new UsageError(
      `The solution's own tests cannot be run, so nothing was imported. ${results.message}`,
    );
  const passes = (check: NewCheck): boolean => results[all.indexOf(check)]!.status === 'passed';
  const filled = titled.filter(passes);
  return {
    checks: [
      ...filled,
      // Where the solution has no such test, the students' are still run and reported.
      ...whole
        .filter(({ file }) => !filled.some((one) => one.file === file))
        .map((one) => ({ ...one, starterPasses: !passes(one) })),
      ...catching.filter(passes),
    ],
    leftOut: catching
      .filter((one) => !passes(one))
      .map(({ file, title }) => ({
        file,
        names: [title],
        why: "No test in the solution's copy catches this bug.",
      })),
  };
}

function refuseMisfit({ title, bug }: BugToCatch, written: string[], starter: Files, solution: Files): void {
  for (const { file = '', find } of bug!) {
    const count = textAt(starter, file).split(find).length - 1;
    const why =
      written.length === 0
        ? 'no test file is for students to fill in. Name one with --students-write'
        : !starter.has(file)
          ? `the assignment has no ${file}`
          : solution.has(file) && !sameText(starter.get(file), solution.get(file))
            ? `the solution changes ${file}. A bug goes in code that students are given finished`
            : count !== 1 && `its "find" is in ${file} ${count} times, and must be there once`;
    if (why) throw new UsageError(`The bug "${title}" cannot be planted, so nothing was imported: ${why}.`);
  }
}
