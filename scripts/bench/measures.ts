import path from 'node:path';
import { readSamples, type WrongSample } from '../../src/authoring/verify/read-samples.ts';
import type { Kata } from '../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import type { ReadyWork } from '../../src/grading/intake/work.ts';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';
import { type BenchClass, runCohort, runLabPerStudent, runVitestPerStudent } from './class-runs.ts';
import { writeClass, writeWork } from './made-up-class.ts';
import { LAB_ID, writeLabClass } from './made-up-lab.ts';
import { KATA, median, runTimed, VITEST } from './run-timed.ts';
import { saveToVerdict } from './save-to-verdict.ts';

export interface Setting {
  dir: string;
  /** The class's katas, and the one that is graded alone. */
  katas: Kata[];
  kata: Kata;
  students: number;
}

type Measure = (setting: Setting) => AsyncGenerator<string>;

const COLD_ROUNDS = 3;

export const MEASURES: Record<string, Measure> = { cold, watch, class: wholeClass, lab, scale };

async function* cold({ dir, kata }: Setting): AsyncGenerator<string> {
  const { reference, wrong, starter } = await readSamples(kata, DEFAULT_LIMITS);
  const ours: number[] = [];
  const theirs: number[] = [];
  for (const [index, work] of [reference, lateFailure(kata, wrong), starter].entries()) {
    const folder = path.join(dir, String(index));
    writeWork(path.join(folder, kata.id), work);
    // Round 0 fills both tools' caches of their own code.
    for (let round = 0; round <= COLD_ROUNDS; round++) {
      const grade = await runTimed([KATA, 'grade', kata.id, '--dir', folder, '--no-advice']);
      const vitest = await runTimed([VITEST, 'run', `graders/${kata.id}/`], { env: { KATA_DIR: folder } });
      if (round === 0) continue;
      ours.push(grade.seconds);
      theirs.push(vitest.seconds);
    }
  }
  yield comparison(`${kata.id} from a cold start`, median(ours), 'vitest run', median(theirs));
}

async function* watch({ dir, kata }: Setting): AsyncGenerator<string> {
  const { reference, wrong } = await readSamples(kata, DEFAULT_LIMITS);
  const { entry, files } = reference as ReadyWork;
  const broken = lateFailure(kata, wrong);
  const versions = { right: files.get(entry)!, wrong: broken.files.get(entry)! };
  const exercises = path.join(dir, 'exercises');
  const file = path.join(exercises, kata.id, entry);
  writeWork(path.dirname(file), reference);
  const ours = {
    args: [KATA, 'watch', kata.id],
    cwd: dir,
    says: { right: 'Passed!', failure: 'Expected', wrong: 'Not yet' },
  };
  const theirs = {
    args: [VITEST, '--watch', `graders/${kata.id}/`],
    cwd: PACKAGE_ROOT,
    env: { KATA_DIR: exercises },
    says: { right: 'Waiting for file changes', failure: '×', wrong: 'Watching for file changes' },
  };
  yield comparison(
    `${kata.id}, save to the first failure`,
    await saveToVerdict(ours, file, versions),
    'vitest --watch',
    await saveToVerdict(theirs, file, versions),
  );
}

async function* wholeClass({ dir, katas, students }: Setting): AsyncGenerator<string> {
  const group = await classOf(dir, students, katas);
  const runs = { auto: await runCohort(group), off: await runCohort(group, 'off') };
  const theirs = await runVitestPerStudent(group);
  for (const [mode, ours] of Object.entries(runs)) {
    if (theirs.passed.toSorted().join() !== ours.passed.toSorted().join()) {
      throw new Error(`Vitest passed ${theirs.passed.length} checks, and kata ${ours.passed.length}.`);
    }
    const work = `a class of ${students}, with --browser ${mode}`;
    yield comparison(work, ours.seconds, 'one vitest run per student', theirs.seconds);
  }
}

async function* lab({ dir, students }: Setting): AsyncGenerator<string> {
  const group = { dir, katas: [{ id: LAB_ID }], students: await writeLabClass(dir, students) };
  // A first student, not counted, fills each tool's cache of its own code and of the lab's tests.
  const first = { ...group, students: group.students.slice(0, 1) };
  await runTimed([KATA, 'grade', LAB_ID], { cwd: dir });
  const ours = await runCohort(group);
  const passes = ours.passed.map((one) => one.split(' ')[0]).join();
  for (const runner of ['Vitest', 'Jest'] as const) {
    await runLabPerStudent(first, runner);
    const theirs = await runLabPerStudent(group, runner);
    if (theirs.passed.join() !== passes) {
      throw new Error(`${runner} passed ${theirs.passed.length} tests, and kata ${ours.passed.length}.`);
    }
    yield comparison(
      `a class of ${students} on a lab`,
      ours.seconds,
      `one ${runner} run per student`,
      theirs.seconds,
    );
  }
}

async function* scale({ dir, katas, students }: Setting): AsyncGenerator<string> {
  for (const size of [students, students * 10]) {
    const { seconds, peakMb } = await runCohort(await classOf(path.join(dir, String(size)), size, katas));
    yield `a class of ${size}: ${(seconds / size).toFixed(2)} s per student, ${peakMb.toFixed(0)} MB at the peak`;
  }
}

/** The wrong sample for the last check before the StrictMode one. */
function lateFailure({ checks }: Kata, wrong: WrongSample[]): ReadyWork {
  const late = checks.findLast(({ id, explores }) => !explores && id !== 'strict-mode')!;
  return wrong.find(({ fails }) => fails === late.id)!.work as ReadyWork;
}

async function classOf(dir: string, size: number, katas: Kata[]): Promise<BenchClass> {
  return { dir, katas, students: await writeClass(path.join(dir, 'class'), size, katas) };
}

function comparison(work: string, ours: number, rival: string, theirs: number): string {
  return `${work}: kata ${ours.toFixed(2)} s; ${rival} ${theirs.toFixed(2)} s; ${(theirs / ours).toFixed(1)}x`;
}
