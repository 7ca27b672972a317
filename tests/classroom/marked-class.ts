import { existsSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'csv-parse/sync';
import { readPlan, sharesWork } from '../../src/classroom/course/plan.ts';
import { openClass } from '../../src/classroom/hand-ins/open-class.ts';
import { markClass } from '../../src/classroom/scoring/mark-class.ts';
import { classResults } from '../../src/classroom/run/class-results.ts';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';
import { counter, entryText, toggle } from '../grading/intake/hand-ins.ts';
import { scratch } from '../scratch.ts';

/** Work that the stand-in engine gives this score, out of 10. */
export const scoring = (score) => `// ${score}`;

async function grade({ kata: { id, title }, work }, bonus) {
  const score = Math.min(10, bonus + Number(/^\/\/ (\d+)/.exec(entryText(work))?.[1] ?? 0));
  return {
    id,
    title,
    status: score === 10 ? 'passed' : 'failed',
    score,
    maxScore: 10,
    untouched: work.untouched,
    checks: [],
  };
}

/**
 * Takes `class/`, with any `roster.csv` and `course.yaml` beside it, as far as its marks, and saves the record.
 * `files` may be their folder. `bonus` stands for a mended test.
 */
export async function markedClass(
  files,
  { katas = 'toggle', assignment, from = 'class', bonus = 0, judging = { mode: 'off' }, ...rest } = {},
) {
  const dir = typeof files === 'string' ? files : scratch(files);
  const given = (name) => (existsSync(path.join(dir, name)) ? path.join(dir, name) : undefined);
  const catalog = [toggle, counter];
  const flags = { course: given('course.yaml'), roster: given('roster.csv'), assignment };
  const plan = await readPlan(flags, catalog, async () => catalog.map(({ id }) => id));
  const whole = await openClass(
    { path: given('class.zip') ?? given(from), catalog, limits: DEFAULT_LIMITS, own: [] },
    {
      katas: plan.specs.flatMap((spec) => spec.katas).join() || katas,
      roster: plan.roster,
      groups: sharesWork(plan.specs[0]),
      handIns: plan.course && { ...plan.course.handIns },
    },
  );
  const engine = {
    jobs: 1,
    layers: ['bubblewrap'],
    limits: DEFAULT_LIMITS,
    grade: (job) => grade(job, bonus),
    builder: { workspace: dir },
  };
  const run = {
    engine,
    judging,
    katas: whole.katas,
    graders: {},
    seed: 1,
    cache: { get() {}, set() {} },
    onResult() {},
  };
  const graded = await classResults(whole, whole.members, run);
  for (const kata of graded.submissions.flatMap((one) => one.katas)) kata.maxScore = 10;
  const marking = { out: dir, gradedAt: new Date(), ...rest };
  const { results, imports, soFar, book } = await markClass(graded, plan, marking);
  book.record.save();
  const canvas = Object.entries(imports.files).flatMap(([name, text]) =>
    name.startsWith('canvas') ? parse(text, { columns: true }).slice(1) : [],
  );
  const columns = [...new Set(canvas.flatMap((row) => Object.keys(row).slice(5)))];
  const names = results.submissions.flatMap((one) => (one.unmatched ? [] : (one.student?.name ?? one.id)));
  const cells = (name) =>
    columns.map((column) => canvas.find((row) => row.Student === name)?.[column]).join();
  return {
    results,
    graded,
    plan,
    columns,
    canvas,
    weeks: soFar.map(({ name }) => name),
    files: imports.files,
    /** What Canvas would import, by name. Nothing for one whom it would leave alone. */
    marks: Object.fromEntries(names.map((name) => [name, cells(name)])),
    /** Each week's marks on the class page, by name. */
    soFar: Object.fromEntries(
      results.submissions.map((one, place) => [
        one.student?.name ?? one.id,
        soFar.map(({ marks }) => (marks[place]?.excused ? 'EX' : marks[place]?.points)).join(),
      ]),
    ),
    notices: [...results.notices, ...imports.cautions].join('\n'),
  };
}
