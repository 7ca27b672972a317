import { existsSync } from 'node:fs';
import path from 'node:path';
import { lockStack } from '../../grading/bundle/stack/lock-stack.ts';
import { NpmFailed } from '../../grading/bundle/stack/npm-install.ts';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { Manifest } from '../../grading/catalog/manifest.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { cleanFiles } from '../../grading/intake/clean-files.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { readTestConfig } from '../../grading/intake/labs/config/read-test-config.ts';
import { readJsonServer } from '../../grading/intake/labs/read-json-server.ts';
import { fileIn, inFolder } from '../../grading/intake/project/paths.ts';
import { sameText, starterFiles } from '../../grading/intake/starter.ts';
import { labWorkOf } from '../../grading/intake/labs/lab-work.ts';
import type { Files } from '../../grading/intake/work.ts';
import { NOT_SUPPORTED } from '../../grading/test-runner/refusals.ts';
import { UsageError } from '../../text/usage-error.ts';
import { isSharedEnv } from '../../workspace/env-files.ts';
import { testData } from '../../workspace/hold-back/test-data.ts';
import { refuseBadNames } from '../new/scaffold-kata.ts';
import { configNotes, versionsOf } from './config-notes.ts';
import { findTestSide } from './find-test-side.ts';
import { heldText, type Imported, leftOutText, omittedText, skippedText } from './import-text.ts';
import { labManifest } from './lab-manifest.ts';
import { readAssignment, realFolder } from './read-assignment.ts';
import { refuseUnheld } from './refuse-unheld.ts';
import { stillHeld, type Version } from './still-held.ts';
import { tryLab } from './try-lab.ts';
import { readBugs, tryWritten } from './try-written.ts';
import { writeLab } from './write-lab.ts';

export interface ImportRequest {
  workspace: string;
  dir: string;
  solution: string;
  id: string;
  track?: string;
  /** Whether to run the tests that are skipped. Unsaid, it stays as the last import had it. */
  runSkipped?: boolean;
  /** Test files that students fill in, besides those that have an empty test. */
  studentsWrite?: string[];
  /** The file that lists the bugs which their tests must catch. */
  bugs?: string;
}

const README = /^readme\.(md|markdown)$/i;

/** Makes a kata of an assignment as it is. It has only the tests that the solution passes, so it can be passed. */
export async function importLab(request: ImportRequest, engine: Engine): Promise<Imported> {
  const { workspace, dir, id, track } = request;
  const earlier = earlierImport(request);
  const before = earlier?.manifest;
  if (realFolder(dir) === realFolder(request.solution)) {
    throw new UsageError(
      'The assignment and --solution are the same folder, so students would get the solution. Name the unsolved project first, and the finished one after --solution.',
    );
  }
  // The command may be run in the assignment, and then writes there.
  const written = loadCatalog(workspace).flatMap(({ paths }) => [
    path.dirname(paths.brief),
    paths.solution,
    paths.grader,
  ]);
  const assignment = readAssignment(dir, [request.solution, ...written]);
  const solved = readAssignment(request.solution, [dir, ...written]);
  const omitted = [...omittedText('assignment', assignment), ...omittedText('solution', solved)];
  const refuse = (why: string, failed: string[] = []): never => {
    throw new UsageError([...failed, ...omitted.map((note) => `Note: ${note}`), why].join('\n'));
  };
  const config = readTestConfig(assignment.files);
  const { settings, testFiles, namedFiles } = config;
  for (const what of config.refused.slice(0, 1))
    refuse(
      `${config.source}: ${what} ${NOT_SUPPORTED}, so nothing was imported. Import a copy of the lab without it.`,
    );
  if (testFiles.length === 0) {
    refuse(
      `"${dir}" has no test files that its ${settings.runner === 'jest' ? 'Jest' : 'Vitest'} would run, such as src/App.test.jsx. Name the folder that holds the assignment's package.json.`,
    );
  }
  const [starter, solution] = [cleanFiles(assignment.files, true), cleanFiles(solved.files, true)];
  const readme = fileIn(assignment.files, '', README);
  const brief = readme ? decodeText(assignment.files.get(readme)!) : `# ${id}\n\nMake the tests pass.\n`;
  const theirs = findTestSide(starter, testFiles, namedFiles);
  const work = labWorkOf(solution, starter, { files: theirs }, id);
  const sides = { starter, solution: 'files' in work ? work.files : solution, brief };
  const bugs =
    request.bugs === undefined ? (before?.checks.filter(({ bug }) => bug) ?? []) : readBugs(request.bugs);
  const named = request.studentsWrite?.map((file) => inFolder('', file));
  for (const file of named?.filter((one) => !testFiles.includes(one)) ?? [])
    refuse(
      `--students-write names ${file}, which is none of the assignment's test files: ${testFiles.join(', ')}.`,
    );
  const locked = await lockStack(config, [starter, solved.files], id).catch((error: unknown) =>
    error instanceof NpmFailed
      ? refuse(`The lab's packages could not be fetched, so nothing was imported. ${error.message}`)
      : Promise.reject(error),
  );
  const setup = {
    whole: assignment.files,
    starter,
    config,
    stack: locked.stack,
    jsonServer: readJsonServer(assignment.files),
  };
  const given = {
    runner: settings.runner,
    files: [...theirs, ...testData(sides, theirs)].sort(),
    setup: namedFiles,
    ...((request.runSkipped ?? before?.lab?.runsSkipped) && { runsSkipped: true }),
  };
  const trial = await tryLab(engine, given, setup, solution);
  const unwritten = [...trial.empty, ...trial.leftOut.filter(({ isPlaceholder }) => isPlaceholder)];
  const toFill = [...(named ?? before?.lab?.written ?? []), ...unwritten.map(({ file }) => file)];
  const lab = {
    ...given,
    ...(toFill.length > 0 && { written: testFiles.filter((file) => toFill.includes(file)) }),
  };
  const own = await tryWritten(engine, lab, setup, solution, trial, bugs);
  const tests = [...trial.tests, ...own.checks];
  trial.leftOut.push(...own.leftOut);

  const ofConfig = configNotes(setup, locked);
  const failed = [
    ...leftOutText(trial.leftOut),
    ...skippedText(trial.skipped),
    ...ofConfig.map((note) => `Note: ${note}`),
  ];
  const mend =
    'so nothing was imported. Mend the causes above, and check that --solution names the finished work.';
  if (tests.every(({ isWritten, starterPasses }) => isWritten && starterPasses)) {
    refuse(
      trial.leftOut.length === 0
        ? 'Every test is skipped or empty, in the solution too, so nothing was imported.'
        : `The solution passes no test, ${mend}`,
      failed,
    );
  }
  if (
    tests.every(({ starterPasses }) => starterPasses) &&
    (trial.leftOut.length > 0 || ('untouched' in work && work.untouched))
  )
    refuse(`The solution passes no test that the starter does not, ${mend}`, failed);

  const next = { starter, manifest: labManifest({ id, track, brief, lab, tests }, before) };
  const manifest = earlier ? stillHeld(earlier, next) : next.manifest;
  if (earlier) refuseUnheld(earlier, { starter, manifest }, sides);
  if (manifest.checks.length === 0)
    refuse(
      `Each test that the solution passes was deleted from graders/${id}/kata.json, so nothing was imported.`,
      failed,
    );
  const without = (files: Files, left: string[]): Files =>
    new Map([...files].filter(([name]) => !README.test(name) && !left.includes(name)));
  const asGiven = lab.files.filter((name) => !lab.written?.includes(name));
  const files = {
    brief,
    starter: without(assignment.files, []),
    solution: without(solved.files, asGiven),
    lockfile: locked.lockfile,
  };
  const backup = await writeLab(workspace, Manifest.parse(manifest), files, before);

  const differing = asGiven.filter(
    (name) => solution.has(name) && !sameText(solution.get(name), starter.get(name)),
  );
  const dropped = before?.checks.filter((old) => !manifest.checks.some((check) => check.id === old.id)) ?? [];
  const notes = [
    ...ofConfig,
    ...omitted,
    ...(backup
      ? [`What this import replaced or deleted is kept in ${path.relative(workspace, backup)}`]
      : []),
    ...(readme ? [] : [`There is no README.md, so write the brief in exercises/${id}/README.md.`]),
    ...differing.map(
      (name) =>
        `The solution has another ${name}. The assignment's own was used.${testFiles.includes(name) ? ' If students are to write it, name it with --students-write.' : ''}`,
    ),
    ...[...files.starter.keys()]
      .filter(isSharedEnv)
      .map(
        (name) => `Students get ${name}, as part of the project. Settings of your own belong in .env.local.`,
      ),
    ...dropped.map(
      ({ title }) =>
        `The check "${title}" is gone: its test was renamed or removed, or the solution now fails it.`,
    ),
    ...heldText(before, manifest),
  ];
  return { ...trial, tests, notes, manifest, versions: versionsOf(config, locked.lockfile) };
}

/** The lab that has this id already. Anything else that has it stops the import. */
function earlierImport({ workspace, id, track }: ImportRequest): Version | undefined {
  const folders = ['exercises', 'solutions', 'graders'].map((parent) => path.join(workspace, parent, id));
  const found = loadCatalog(workspace).find(
    (kata) => kata.id === id && kata.lab && kata.paths.root === workspace,
  );
  if (found) {
    if (track !== undefined) refuseBadNames(workspace, id, track, true);
    const { paths: _paths, ...manifest } = found;
    return { manifest, starter: existsSync(found.paths.starter) ? starterFiles(found) : new Map() };
  }
  refuseBadNames(workspace, id, track ?? 'custom');
  const used = folders.find(existsSync);
  if (used)
    throw new UsageError(
      `${path.relative(workspace, used)} exists already, so nothing was written. Choose another --id.`,
    );
  return undefined;
}
