import { lockStack } from '../../grading/bundle/stack/lock-stack.ts';
import { type Lockfile, NpmFailed } from '../../grading/bundle/stack/npm-install.ts';
import type { Manifest } from '../../grading/catalog/manifest.ts';
import type { Lab } from '../../grading/catalog/test-fields.ts';
import { findTestSide } from '../../grading/engine/test-marks/find-test-side.ts';
import type { LabSetup } from '../../grading/engine/test-marks/lab-plan.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { cleanFiles } from '../../grading/intake/clean-files.ts';
import { readTestConfig, type TestConfig } from '../../grading/intake/labs/config/read-test-config.ts';
import { labWorkOf } from '../../grading/intake/labs/lab-work.ts';
import { readJsonServer } from '../../grading/intake/labs/read-json-server.ts';
import { inFolder } from '../../grading/intake/project/paths.ts';
import type { Files } from '../../grading/intake/work.ts';
import { NOT_SUPPORTED } from '../../grading/test-runner/refusals.ts';
import { type LabSides, testData } from '../../workspace/hold-back/test-data.ts';
import { configNotes, versionsOf } from './config-notes.ts';
import { type Imported, leftOutText, skippedText } from './import-text.ts';
import { tryLab } from './try-lab.ts';
import { readBugs, tryWritten } from './try-written.ts';

/** Each stays as the last import had it, unless it is given. */
export interface TestChoices {
  runSkipped?: boolean;
  /** Test files that students fill in, besides those that have an empty test. */
  studentsWrite?: string[];
  /** The file that lists the bugs which their tests must catch. */
  bugs?: string;
}

interface Source extends TestChoices {
  id: string;
  dir: string;
  /** Every file of the two folders. */
  assignment: Files;
  solved: Files;
  brief: string;
  before: Manifest | undefined;
  /** The two folders are one sound app, in which bugs will be planted. */
  isHunt: boolean;
  /** Stops the import, after these lines on what was tried. */
  refuse: (why: string, tried?: string[]) => never;
}

export interface FoundChecks extends Omit<Imported, 'manifest'> {
  lab: Lab;
  setup: LabSetup;
  sides: LabSides;
  testFiles: string[];
  lockfile: Lockfile;
  /** The lines for a refusal. */
  tried: string[];
}

const MEND =
  'so nothing was imported. Mend the causes above, and check that --solution names the finished work.';

/** Fetches a lab's packages, and runs its tests to see which can be checks. */
export async function findChecks(source: Source, engine: Engine): Promise<FoundChecks> {
  const { id, assignment, solved, brief, before, isHunt, refuse } = source;
  const config = readTestConfig(assignment);
  const { settings, testFiles, namedFiles } = config;
  const named = source.studentsWrite?.map((file) => inFolder('', file));
  const [misfit] = whyNotRun(config, source.dir, named);
  if (misfit) refuse(misfit);
  const bugs =
    source.bugs === undefined ? (before?.checks.filter(({ bug }) => bug) ?? []) : readBugs(source.bugs);

  const [starter, solution] = [cleanFiles(assignment, true), cleanFiles(solved, true)];
  const theirs = findTestSide(starter, testFiles, namedFiles);
  const work = labWorkOf(solution, starter, { files: theirs }, id);
  const sides = { starter, solution: 'files' in work ? work.files : solution, brief };
  const locked = await lockStack(config, [starter, solved], id).catch((error: unknown) =>
    error instanceof NpmFailed
      ? refuse(`The lab's packages could not be fetched, so nothing was imported. ${error.message}`)
      : Promise.reject(error),
  );
  const setup = {
    whole: assignment,
    starter,
    config,
    stack: locked.stack,
    jsonServer: readJsonServer(assignment),
  };
  const given = {
    runner: settings.runner,
    files: [...theirs, ...testData(sides, theirs)].sort(),
    setup: namedFiles,
    ...((source.runSkipped ?? before?.lab?.runsSkipped) && { runsSkipped: true }),
  };
  const trial = await tryLab(engine, given, setup, solution);
  const unwritten = [...trial.empty, ...trial.leftOut.filter(({ isPlaceholder }) => isPlaceholder)];
  const toFill = [...(named ?? before?.lab?.written ?? []), ...unwritten.map(({ file }) => file)];
  const lab = {
    ...given,
    ...(toFill.length > 0 && !isHunt && { written: testFiles.filter((file) => toFill.includes(file)) }),
  };
  const own = isHunt
    ? { checks: [], leftOut: [] }
    : await tryWritten(engine, lab, setup, solution, trial, bugs);
  const [tests, leftOut] = [
    [...trial.tests, ...own.checks],
    [...trial.leftOut, ...own.leftOut],
  ];

  const notes = configNotes(setup, locked);
  const tried = [
    ...leftOutText(leftOut),
    ...skippedText(trial.skipped),
    ...notes.map((note) => `Note: ${note}`),
  ];
  if (tests.every(({ isWritten, starterPasses }) => isWritten && starterPasses)) {
    const none = 'Every test is skipped or empty, in the solution too, so nothing was imported.';
    refuse(leftOut.length === 0 ? none : `The solution passes no test, ${MEND}`, tried);
  }
  const isUnsolved = leftOut.length > 0 || ('untouched' in work && work.untouched);
  if (!isHunt && isUnsolved && tests.every(({ starterPasses }) => starterPasses))
    refuse(`The solution passes no test that the starter does not, ${MEND}`, tried);
  const { lockfile } = locked;
  return {
    ...trial,
    tests,
    leftOut,
    notes,
    versions: versionsOf(config, lockfile),
    lab,
    setup,
    sides,
    testFiles,
    lockfile,
    tried,
  };
}

function whyNotRun(
  { source, refused, settings, testFiles }: TestConfig,
  dir: string,
  named: string[] = [],
): string[] {
  const runner = settings.runner === 'jest' ? 'Jest' : 'Vitest';
  return [
    ...refused.map(
      (what) =>
        `${source}: ${what} ${NOT_SUPPORTED}, so nothing was imported. Import a copy of the lab without it.`,
    ),
    ...(testFiles.length === 0
      ? [
          `"${dir}" has no test files that its ${runner} would run, such as src/App.test.jsx. Name the folder that holds the assignment's package.json.`,
        ]
      : []),
    ...named
      .filter((file) => !testFiles.includes(file))
      .map(
        (file) =>
          `--students-write names ${file}, which is none of the assignment's test files: ${testFiles.join(', ')}.`,
      ),
  ];
}
