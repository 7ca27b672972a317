import { statSync } from 'node:fs';
import type { Kata } from '../catalog/catalog.ts';
import type { RefusalReason } from '../results/refusal-reasons.ts';
import type { Limits } from '../results/schema.ts';
import { diskFolder } from './disk-folder.ts';
import { readWork } from './read-work.ts';
import { runsTestFiles } from './starter.ts';
import type { RefusedWork, Work } from './work.ts';

/** Reads `dir`, which is the kata's own folder. */
export async function readKataFolder(dir: string, kata: Kata, limits: Limits): Promise<Work> {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) return noFolder(kata);
  return readWork(diskFolder(dir), kata, limits);
}

export function noFolder(kata: Kata, reason: RefusalReason = 'no-folder'): RefusedWork {
  const place = homeOf(kata);
  const message = `There is no folder for this kata. The work belongs in exercises/${place} or ${place}.`;
  return { refusal: { status: 'missing', reason, message } };
}

/** Where a kata's work goes. One that is graded by test files need have no App. */
export function homeOf(kata: Kata): string {
  return `${kata.id}/${runsTestFiles(kata) || kata.pullRequest ? '' : 'App.tsx'}`;
}
