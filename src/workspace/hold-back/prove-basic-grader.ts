import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { removeTree } from '../../disk/files.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { createEngine } from '../../grading/engine/create-engine.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import { readPlanted } from '../../grading/pull-request/planted.ts';
import { readPullRequest } from '../../grading/pull-request/read-pull-request.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import { writeNewFolder } from '../write-new-folder.ts';
import { basicGrader } from './basic-grader.ts';
import { basicManifest } from './basic-manifest.ts';

export async function proveBasicGraders(katas: readonly Kata[]): Promise<void> {
  const engine = await createEngine();
  await Promise.all(katas.map((kata) => proveBasicGrader(kata, engine))).finally(() => engine.close());
}

/** Cutting a grader down must never make it fail right work, so the reference is graded with what is left. */
export async function proveBasicGrader(kata: Kata, engine: Engine): Promise<void> {
  // A review has no grader to cut. This refuses one whose diff or faults a scorecard could not use.
  if (kata.pullRequest) return void readPlanted(kata, readPullRequest(kata));
  if (!existsSync(kata.paths.solution)) return;
  const root = mkdtempSync(path.join(tmpdir(), 'react-katas-pack-'));
  const grader = path.join(root, 'graders', kata.id);
  try {
    writeNewFolder(root, await basicGrader(kata));
    const { status, message, checks } = await engine.grade({
      kata: {
        ...basicManifest(kata),
        paths: { ...kata.paths, root, grader, starter: path.join(grader, 'starter') },
      },
      work: await readKataFolder(kata.paths.solution, kata, engine.limits),
      seed: DEFAULT_SEED,
    });
    if (status === 'passed') return;
    throw new UsageError(
      `Without its edge checks, the grader of "${kata.id}" fails its reference solution, so nothing was made:\n` +
        `${message ?? checks.find((check) => check.status === 'failed')?.message}\n` +
        `Run "${kataCommand(`verify ${kata.id}`)}". If that passes, move any class that the student's code calls out of page.ts.`,
    );
  } finally {
    removeTree(root);
  }
}
