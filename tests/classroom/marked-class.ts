import { existsSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'csv-parse/sync';
import { courseCautions } from '../../src/classroom/course/course-cautions.ts';
import { marker } from '../../src/classroom/course/marker.ts';
import { readPlan } from '../../src/classroom/course/plan.ts';
import { canvasCsv } from '../../src/classroom/gradebooks/canvas.ts';
import { openClass } from '../../src/classroom/hand-ins/open-class.ts';
import { classResults } from '../../src/classroom/run/class-results.ts';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';
import { counter, entryText, toggle } from '../grading/intake/hand-ins.ts';
import { scratch } from '../scratch.ts';

/** Work that the stand-in engine gives this score, out of 10. */
export const scoring = (score) => `// ${score}`;

async function grade({ kata: { id, title }, work }) {
  const score = Number(/^\/\/ (\d+)/.exec(entryText(work))?.[1] ?? 0);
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

/** Takes `class/`, with any `roster.csv` and `course.yaml` beside it, as far as its marks. `files` may be their folder. */
export async function markedClass(files, { katas = 'toggle', assignment } = {}) {
  const dir = typeof files === 'string' ? files : scratch(files);
  const given = (name) => (existsSync(path.join(dir, name)) ? path.join(dir, name) : undefined);
  const catalog = [toggle, counter];
  const flags = { course: given('course.yaml'), roster: given('roster.csv'), assignment };
  const plan = await readPlan(flags, catalog, async () => catalog.map(({ id }) => id));
  const whole = await openClass(
    { path: given('class.zip') ?? given('class'), catalog, limits: DEFAULT_LIMITS, own: [] },
    {
      katas: plan.tasks.flatMap((task) => task.katas).join() || katas,
      roster: plan.roster,
      groups: plan.tasks[0]?.groups,
    },
  );
  const mark = await marker(plan, whole.members);
  const engine = { jobs: 1, layers: [], limits: DEFAULT_LIMITS, grade, builder: { workspace: dir } };
  const run = {
    engine,
    katas: whole.katas,
    graders: {},
    seed: 1,
    cache: { get() {}, set() {} },
    onResult() {},
  };
  const results = mark(await classResults(whole, whole.members, run));
  const [headings, , ...rows] = parse(canvasCsv(results));
  return {
    results,
    plan,
    columns: headings.slice(5),
    /** What Canvas would import, by name. */
    marks: Object.fromEntries(rows.map((row) => [row[0], row.slice(5).join()])),
    notices: [...results.notices, ...courseCautions(results, plan)].join('\n'),
  };
}
