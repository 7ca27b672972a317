import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import * as z from 'zod';
import type { CheckSpec } from '../../grading/catalog/manifest.ts';
import type { Lab } from '../../grading/catalog/test-fields.ts';
import { labPlan, type LabSetup } from '../../grading/engine/test-marks/lab-plan.ts';
import { gradeOwnTests } from '../../grading/engine/test-marks/own-tests.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { labWorkOf } from '../../grading/intake/labs/lab-work.ts';
import { inFolder, textAt } from '../../grading/intake/project/paths.ts';
import { sameText } from '../../grading/intake/starter.ts';
import type { Files, ReadyWork } from '../../grading/intake/work.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import { UsageError } from '../../text/usage-error.ts';
import { checkOf, type NewCheck } from './lab-manifest.ts';
import type { LeftOut, Trial } from './try-lab.ts';

const Bugs = z.array(
  z.strictObject({
    title: z.string().min(1),
    file: z.string(),
    find: z.string().min(1),
    replace: z.string(),
  }),
);

export type PlantedBug = Pick<CheckSpec, 'title' | 'bug'>;

/** The list that `--bugs` names. */
export function readBugs(file: string): PlantedBug[] {
  try {
    return Bugs.parse(parse(decodeText(readFileSync(file)))).map(({ title, ...edit }) => ({
      title,
      bug: [{ ...edit, file: inFolder('', edit.file), find: edit.find.replaceAll('\r\n', '\n') }],
    }));
  } catch (error) {
    const why = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message;
    throw new UsageError(
      `${file} cannot be used, so nothing was imported:\n${why}\nIt is a YAML list, and each bug has a title, file, find and replace.`,
    );
  }
}

/** The checks for the tests that students write. The solution's copies of those files show which of them can be passed. */
export async function tryWritten(
  engine: Engine,
  lab: Lab,
  setup: LabSetup,
  solution: Files,
  { tests, empty }: Trial,
  bugs: PlantedBug[],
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

function refuseMisfit({ title, bug }: PlantedBug, written: string[], starter: Files, solution: Files): void {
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
