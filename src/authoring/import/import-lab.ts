import { existsSync } from 'node:fs';
import path from 'node:path';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { Manifest } from '../../grading/catalog/manifest.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { cleanFiles } from '../../grading/intake/clean-files.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { fileIn } from '../../grading/intake/project/paths.ts';
import { sameText, starterFiles } from '../../grading/intake/starter.ts';
import type { Files } from '../../grading/intake/work.ts';
import { UsageError } from '../../text/usage-error.ts';
import { isSharedEnv } from '../../workspace/env-files.ts';
import { refuseBadNames } from '../new/scaffold-kata.ts';
import { findChecks, type TestChoices } from './find-checks.ts';
import { huntOfApp, readHuntBugs } from './import-hunt.ts';
import { heldText, type Imported, omittedText } from './import-text.ts';
import { labManifest } from './lab-manifest.ts';
import { readAssignment, realFolder } from './read-assignment.ts';
import { refuseUnheld } from './refuse-unheld.ts';
import { stillHeld, type Version } from './still-held.ts';
import { writeLab } from './write-lab.ts';

export interface ImportRequest extends TestChoices {
  workspace: string;
  dir: string;
  /** Without one, `dir` is a sound app to plant `bugs` in. */
  solution?: string;
  id: string;
  track?: string;
}

const README = /^readme\.(md|markdown)$/i;

/** Makes a kata of an assignment as it is. It has only the tests that the solution passes, so it can be passed. */
export async function importLab(request: ImportRequest, engine: Engine): Promise<Imported> {
  const { workspace, dir, id, track } = request;
  const earlier = earlierImport(request);
  const before = earlier?.manifest;
  const solutionDir = request.solution ?? dir;
  const isHunt = realFolder(dir) === realFolder(solutionDir);
  if (isHunt && request.bugs === undefined) {
    throw new UsageError(
      request.solution === undefined
        ? 'Name the finished project with --solution. Or, to make a bug hunt of an app that works, list the bugs with --bugs.'
        : 'The assignment and --solution are the same folder, so students would get the solution. Name the unsolved project first, and the finished one after --solution.',
    );
  }
  if (before && isHunt !== (before.draws !== undefined))
    throw new UsageError(
      `"${id}" is a ${isHunt ? 'lab' : 'bug hunt'} already, so nothing was written. Choose another --id.`,
    );
  const listed = isHunt ? readHuntBugs(request.bugs!) : undefined;
  // The command may be run in the assignment, and then writes there.
  const written = loadCatalog(workspace).flatMap(({ paths }) => [
    path.dirname(paths.brief),
    paths.solution,
    paths.grader,
  ]);
  const assignment = readAssignment(dir, [request.bugs ?? [], solutionDir, written].flat());
  const solved = isHunt ? assignment : readAssignment(solutionDir, [dir, ...written]);
  const omitted = [
    ...omittedText('assignment', assignment),
    ...(isHunt ? [] : omittedText('solution', solved)),
  ];
  const refuse = (why: string, failed: string[] = []): never => {
    throw new UsageError([...failed, ...omitted.map((note) => `Note: ${note}`), why].join('\n'));
  };
  const readme = fileIn(assignment.files, '', README);
  const given = readme && decodeText(assignment.files.get(readme)!);
  const brief = given ?? `# ${id}\n\n${isHunt ? 'It has no README.' : 'Make the tests pass.'}\n`;
  const source = { ...request, assignment: assignment.files, solved: solved.files, brief, before, refuse };
  const checked = await findChecks({ ...source, isHunt, ...(isHunt && { bugs: undefined }) }, engine);
  const { lab, sides, testFiles, lockfile, tried, setup: _setup, ...found } = checked;
  const { starter } = sides;

  const next = { starter, manifest: labManifest({ id, track, brief, lab, tests: found.tests }, before) };
  const manifest = earlier ? stillHeld(earlier, next) : next.manifest;
  if (earlier) refuseUnheld(earlier, { starter, manifest }, sides);
  if (manifest.checks.length === 0)
    refuse(
      `Each test that the solution passes was deleted from graders/${id}/kata.json, so nothing was imported.`,
      tried,
    );
  const without = (files: Files, left: string[]): Files =>
    new Map([...files].filter(([name]) => !README.test(name) && !left.includes(name)));
  const asGiven = lab.files.filter((name) => !lab.written?.includes(name));
  const files = {
    brief,
    starter: without(assignment.files, []),
    solution: without(solved.files, asGiven),
    lockfile,
  };
  const hunt = listed && (await huntOfApp({ manifest, ...files }, listed, checked, engine));
  const backup = await writeLab(
    workspace,
    Manifest.parse(hunt?.manifest ?? manifest),
    { ...files, ...hunt },
    before,
  );

  const solution = cleanFiles(solved.files, true);
  const differing = asGiven.filter(
    (name) => solution.has(name) && !sameText(solution.get(name), starter.get(name)),
  );
  const dropped = before?.checks.filter((old) => !manifest.checks.some((check) => check.id === old.id)) ?? [];
  const notes = [
    ...found.notes,
    ...omitted,
    ...(backup
      ? [`What this import replaced or deleted is kept in ${path.relative(workspace, backup)}`]
      : []),
    ...(readme || isHunt ? [] : [`There is no README.md, so write the brief in exercises/${id}/README.md.`]),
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
  return { ...found, notes, manifest: hunt?.manifest ?? manifest, bugs: hunt?.bugs };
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
