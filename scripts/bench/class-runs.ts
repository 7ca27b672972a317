import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type BrowserMode, Results } from '../../src/grading/results/schema.ts';
import { KATA, runTimed, type Timing, VITEST } from './run-timed.ts';

export interface BenchClass {
  /** Holds the class in `class/`, and whatever the runs write. */
  dir: string;
  students: string[];
  katas: readonly { id: string }[];
}

export interface ClassRun extends Timing {
  /** `student kata check` for every check that passed, so that runs can be held to the same verdicts. */
  passed: string[];
}

interface VitestReport {
  testResults: { name: string; assertionResults: { title: string; status: string }[] }[];
}

export async function runCohort(
  { dir, katas }: BenchClass,
  browser: BrowserMode = 'auto',
): Promise<ClassRun> {
  const out = path.join(dir, 'marks');
  const ids = katas.map(({ id }) => id).join();
  const args = [
    KATA,
    'cohort',
    path.join(dir, 'class'),
    '--out',
    out,
    '--katas',
    ids,
    '--fresh',
    '--browser',
    browser,
  ];
  const timing = await runTimed(args, { memory: process.platform !== 'win32', cwd: dir });
  const { submissions } = Results.parse(JSON.parse(readFileSync(path.join(out, 'results.json'), 'utf8')));
  const passed = submissions.flatMap((student) =>
    student.katas.flatMap((kata) =>
      kata.checks
        .filter(({ status }) => status === 'passed')
        .map(({ id }) => `${student.id} ${kata.id} ${id}`),
    ),
  );
  return { ...timing, passed };
}

/** One `vitest run` per student, with Vitest's defaults. */
export async function runVitestPerStudent({ dir, students, katas }: BenchClass): Promise<ClassRun> {
  const total: ClassRun = { seconds: 0, peakMb: 0, passed: [] };
  for (const student of students) {
    const graders = katas.map(({ id }) => `graders/${id}/`);
    const run = await runVitest(dir, graders, student, { KATA_DIR: path.join(dir, 'class', student) });
    total.seconds += run.seconds;
    total.passed.push(...run.passed);
  }
  return total;
}

/** One run of a lab's own tests per student. Their titles are not check ids, so `passed` names only the students. */
export async function runLabPerStudent(
  { dir, students }: BenchClass,
  runner: 'Jest' | 'Vitest',
): Promise<ClassRun> {
  const file = path.join(dir, 'report.json');
  const [script, ...args] =
    runner === 'Jest'
      ? ['jest/bin/jest.js', '--json', '--roots']
      : ['vitest/vitest.mjs', 'run', '--reporter=json', '--dir'];
  const total: ClassRun = { seconds: 0, peakMb: 0, passed: [] };
  for (const student of students) {
    const command = [
      path.join(dir, 'node_modules', script!),
      `--outputFile=${file}`,
      ...args,
      path.join('class', student),
    ];
    total.seconds += (await runTimed(command, { cwd: dir })).seconds;
    const { numPassedTests } = JSON.parse(readFileSync(file, 'utf8')) as { numPassedTests: number };
    total.passed.push(...Array<string>(numPassedTests).fill(student));
  }
  return total;
}

async function runVitest(dir: string, args: string[], student: string, env = {}): Promise<ClassRun> {
  const file = path.join(dir, 'vitest.json');
  const timing = await runTimed([VITEST, 'run', ...args, '--reporter=json', `--outputFile=${file}`], { env });
  const { testResults } = JSON.parse(readFileSync(file, 'utf8')) as VitestReport;
  const passed = testResults.flatMap(({ name, assertionResults }) =>
    assertionResults
      .filter(({ status }) => status === 'passed')
      .map(({ title }) => `${student} ${name.split('/').at(-2)} ${title.split(':')[0]}`),
  );
  return { ...timing, passed };
}
