import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Manifest } from '../../grading/catalog/manifest.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import type { Files } from '../../grading/intake/work.ts';
import { jsonText } from '../../workspace/file-set.ts';
import { shortHash } from './lab-manifest.ts';
import { readAssignment } from './read-assignment.ts';

/** What a teacher may have added beside the solution. */
const TEACHERS_OWN = ['WALKTHROUGH.md', 'samples', 'mutants.yaml'];

export interface LabFiles {
  brief: string;
  starter: Files;
  solution: Files;
}

/** Writes a lab's three folders. Over an earlier import, it leaves an edited brief and edited exercise files alone. */
export function writeLab(
  workspace: string,
  manifest: Manifest,
  files: LabFiles,
  before: Manifest | undefined,
): void {
  const [exercise, solution, grader] = ['exercises', 'solutions', 'graders'].map((parent) =>
    path.join(workspace, parent, manifest.id),
  ) as [string, string, string];
  const starter = path.join(grader, 'starter');
  const brief = path.join(exercise, 'README.md');

  for (const [name, bytes] of existsSync(starter) ? readAssignment(starter).files : []) {
    const copy = path.join(exercise, name);
    if (existsSync(copy) && readFileSync(copy).equals(bytes)) rmSync(copy);
  }
  if (existsSync(brief) && shortHash(decodeText(readFileSync(brief))) === before?.lab?.imported?.brief)
    rmSync(brief);
  rmSync(starter, { recursive: true, force: true });
  for (const name of existsSync(solution) ? readdirSync(solution) : []) {
    if (!TEACHERS_OWN.includes(name)) rmSync(path.join(solution, name), { recursive: true });
  }

  addFiles(exercise, new Map([...files.starter, ['README.md', Buffer.from(files.brief)]]));
  addFiles(solution, files.solution);
  addFiles(starter, files.starter);
  // Last, since it is what makes the kata exist.
  writeFileSync(path.join(grader, 'kata.json'), jsonText(manifest));
}

function addFiles(dir: string, files: Files): void {
  for (const [name, bytes] of files) {
    const file = path.join(dir, name);
    mkdirSync(path.dirname(file), { recursive: true });
    if (!existsSync(file)) writeFileSync(file, bytes);
  }
}
