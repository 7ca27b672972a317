import { existsSync } from 'node:fs';
import path from 'node:path';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { Manifest } from '../../grading/catalog/manifest.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { cleanFiles } from '../../grading/intake/clean-files.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { fileIn } from '../../grading/intake/project/paths.ts';
import { sameText } from '../../grading/intake/starter.ts';
import type { Files } from '../../grading/intake/work.ts';
import { UsageError } from '../../text/usage-error.ts';
import { refuseBadNames } from '../new/scaffold-kata.ts';
import { findTestSide } from './find-test-side.ts';
import { leftOutText } from './import-text.ts';
import { labManifest } from './lab-manifest.ts';
import { readAssignment } from './read-assignment.ts';
import { readTestConfig } from './read-test-config.ts';
import { type Trial, tryLab } from './try-lab.ts';
import { writeLab } from './write-lab.ts';

export interface ImportRequest {
  workspace: string;
  dir: string;
  solution: string;
  id: string;
  track?: string;
}

const README = /^readme\.(md|markdown)$/i;

/** Makes a kata of an assignment as it is. It has only the tests that the solution passes, so it can be passed. */
export async function importLab(
  request: ImportRequest,
  engine: Engine,
): Promise<Trial & { manifest: Manifest }> {
  const { workspace, dir, id, track } = request;
  const before = earlierImport(request);
  const [assignment, solved] = [readAssignment(dir), readAssignment(request.solution)];
  const { settings, testFiles } = readTestConfig(assignment.files);
  if (testFiles.length === 0) {
    throw new UsageError(
      `"${dir}" has no test files that its ${settings.runner === 'jest' ? 'Jest' : 'Vitest'} would run, such as src/App.test.jsx. Name the folder that holds the assignment's package.json.`,
    );
  }
  const [starter, solution] = [cleanFiles(assignment.files, true), cleanFiles(solved.files, true)];
  const lab = { ...settings, files: findTestSide(starter, testFiles, settings.setup) };
  const trial = await tryLab(engine, lab, testFiles, starter, solution);

  const refuse = (why: string): never => {
    throw new UsageError([...leftOutText(trial.leftOut), why].join('\n'));
  };
  if (trial.tests.length === 0) {
    refuse(
      trial.leftOut.length === 0
        ? 'Every test is skipped, or the test files hold none, so nothing was imported.'
        : 'The solution passes no test, so nothing was imported. Mend the causes above, and check that --solution names the finished work.',
    );
  }
  if (trial.leftOut.length > 0 && trial.tests.every(({ starterPasses }) => starterPasses)) {
    refuse(
      'The solution passes no test that the starter does not, so nothing was imported. Mend the causes above, and check that --solution names the finished work.',
    );
  }

  const readme = fileIn(assignment.files, '', README);
  const brief = readme ? decodeText(assignment.files.get(readme)!) : `# ${id}\n\nMake the tests pass.\n`;
  const manifest = labManifest({ id, track, brief, lab, tests: trial.tests }, before);
  if (manifest.checks.length === 0)
    refuse(
      `Each test that the solution passes was deleted from graders/${id}/kata.json, so nothing was imported.`,
    );
  const without = (files: Files, left: string[]): Files =>
    new Map([...files].filter(([name]) => !README.test(name) && !left.includes(name)));
  const files = { brief, starter: without(assignment.files, []), solution: without(solved.files, lab.files) };
  const backup = writeLab(workspace, Manifest.parse(manifest), files, before);

  const differing = lab.files.filter(
    (name) => solution.has(name) && !sameText(solution.get(name), starter.get(name)),
  );
  const dropped = before?.checks.filter((old) => !manifest.checks.some((check) => check.id === old.id)) ?? [];
  const notes = [
    ...trial.notes,
    ...(backup
      ? [
          `What this import replaced in the starter and the solution is kept in ${path.relative(workspace, backup)}`,
        ]
      : []),
    ...(readme ? [] : [`There is no README.md, so write the brief in exercises/${id}/README.md.`]),
    ...differing.map((name) => `The solution has another ${name}. The assignment's own was used.`),
    ...[...new Set([...assignment.links, ...solved.links])].map(
      (name) => `${name} is a link, and was left out.`,
    ),
    ...dropped.map(
      ({ title }) =>
        `The check "${title}" is gone: its test was renamed or removed, or the solution now fails it.`,
    ),
  ];
  return { ...trial, notes, manifest };
}

/** The lab that has this id already. Anything else that has it stops the import. */
function earlierImport({ workspace, id, track }: ImportRequest): Manifest | undefined {
  const folders = ['exercises', 'solutions', 'graders'].map((parent) => path.join(workspace, parent, id));
  const found = loadCatalog(workspace).find(
    (kata) => kata.id === id && kata.lab && kata.paths.root === workspace,
  );
  if (found) {
    if (track !== undefined) refuseBadNames(workspace, id, track, true);
    const { paths: _paths, ...manifest } = found;
    return manifest;
  }
  refuseBadNames(workspace, id, track ?? 'custom');
  const used = folders.find(existsSync);
  if (used)
    throw new UsageError(
      `${path.relative(workspace, used)} exists already, so nothing was written. Choose another --id.`,
    );
  return undefined;
}
