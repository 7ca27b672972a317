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

  const replaced = [
    ...differing(starter, files.starter),
    ...differing(solution, files.solution, TEACHERS_OWN),
  ];
  const backup =
    replaced.length > 0
      ? backUp(
          workspace,
          manifest.id,
          workspace,
          replaced.map((file) => path.relative(workspace, file)),
        )
      : undefined;

  for (const [name, bytes] of filesIn(starter)) {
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

/** The files of `dir` that `next` lacks, or has in another form. */
function differing(dir: string, next: Files, kept: readonly string[] = []): string[] {
  return [...filesIn(dir)]
    .filter(
      ([name, bytes]) => !kept.includes(name.split('/')[0]!) && !isDeepStrictEqual(bytes, next.get(name)),
    )
    .map(([name]) => path.join(dir, name));
}

function addFiles(dir: string, files: Files): void {
  for (const [name, bytes] of files) {
    const file = path.join(dir, name);
    mkdirSync(path.dirname(file), { recursive: true });
    if (!existsSync(file)) writeFileSync(file, bytes);
  }
}
