import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { backUp, removeTree } from '../../disk/files.ts';
import type { Manifest } from '../../grading/catalog/manifest.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import type { Files } from '../../grading/intake/work.ts';
import { jsonText } from '../../reports/json.ts';
import { shortHash } from './lab-manifest.ts';
import { readAssignment } from './read-assignment.ts';

/** What a teacher may have added beside the solution. */
const TEACHERS_OWN = ['WALKTHROUGH.md', 'samples', 'mutants.yaml'];

export interface LabFiles {
  brief: string;
  starter: Files;
  solution: Files;
}

/**
 * Writes a lab's three folders. Over an earlier import, it leaves an edited brief and edited exercise files alone,
 * and returns the folder that keeps what it replaced of the starter and the solution.
 */
export function writeLab(
  workspace: string,
  manifest: Manifest,
  files: LabFiles,
  before: Manifest | undefined,
): string | undefined {
  const [exercise, solution, grader] = ['exercises', 'solutions', 'graders'].map((parent) =>
    path.join(workspace, parent, manifest.id),
  ) as [string, string, string];
  const starter = path.join(grader, 'starter');
  const brief = path.join(exercise, 'README.md');

  const oldStarter = filesIn(starter);
  const replaced = [
    ...differing(oldStarter, files.starter).map((name) => path.join(starter, name)),
    ...differing(filesIn(solution), files.solution)
      .filter((name) => !TEACHERS_OWN.includes(name.split('/')[0]!))
      .map((name) => path.join(solution, name)),
  ].map((file) => path.relative(workspace, file));
  const backup = replaced.length > 0 ? backUp(workspace, manifest.id, workspace, replaced) : undefined;

  for (const [name, bytes] of oldStarter) {
    const copy = path.join(exercise, name);
    if (existsSync(copy) && readFileSync(copy).equals(bytes)) removeTree(copy);
  }
  if (existsSync(brief) && shortHash(decodeText(readFileSync(brief))) === before?.lab?.imported?.brief)
    removeTree(brief);
  removeTree(starter);
  for (const name of existsSync(solution) ? readdirSync(solution) : []) {
    if (!TEACHERS_OWN.includes(name)) removeTree(path.join(solution, name));
  }

  addFiles(exercise, new Map([...files.starter, ['README.md', Buffer.from(files.brief)]]));
  addFiles(solution, files.solution);
  addFiles(starter, files.starter);
  // Last, since it is what makes the kata exist.
  writeFileSync(path.join(grader, 'kata.json'), jsonText(manifest));
  return backup;
}

function filesIn(dir: string): Files {
  return existsSync(dir) ? readAssignment(dir).files : new Map();
}

/** The files of `old` that `next` lacks, or has in another form. */
function differing(old: Files, next: Files): string[] {
  return [...old.keys()].filter((name) => !isDeepStrictEqual(old.get(name), next.get(name)));
}

function addFiles(dir: string, files: Files): void {
  for (const [name, bytes] of files) {
    const file = path.join(dir, name);
    mkdirSync(path.dirname(file), { recursive: true });
    if (!existsSync(file)) writeFileSync(file, bytes);
  }
}
