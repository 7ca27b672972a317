import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import type { Work } from '../../grading/intake/work.ts';
import { DEFAULT_LIMITS } from '../../grading/results/limits.ts';
import { UsageError } from '../../text/usage-error.ts';
import { faultsMarkdown } from '../pull-request/faults-markdown.ts';
import { codeFiles, diffWork, type FileDiff } from './diff-work.ts';

export interface Solution {
  /** The entry comes first. A review has none. */
  files: { name: string; text: string }[];
  /** Markdown. */
  walkthrough: string;
  /** From the student's work to the reference. */
  diffs: FileDiff[];
}

export const NO_SOLUTIONS =
  'This workspace was made without solutions, so there is none to show. Whoever made it can include them with "kata init --solutions". The last hint of each check comes close to the answer.';

export function hasSolution(kata: Kata): boolean {
  return existsSync(kata.paths.solution);
}

/** The caller decides whether it may be shown. */
export async function readSolution(kata: Kata, work: Work): Promise<Solution> {
  if (kata.pullRequest) return { files: [], walkthrough: faultsMarkdown(kata, work), diffs: [] };
  const reference = await readKataFolder(kata.paths.solution, kata, DEFAULT_LIMITS);
  if ('refusal' in reference) {
    throw new UsageError(`solutions/${kata.id}/ cannot be read: ${reference.refusal.message}`);
  }
  const walkthrough = path.join(kata.paths.solution, 'WALKTHROUGH.md');
  return {
    files: [...codeFiles(reference, reference.entry)].map(([name, text]) => ({ name, text })),
    walkthrough: existsSync(walkthrough) ? decodeText(readFileSync(walkthrough)) : '',
    diffs: diffWork(work, reference),
  };
}
