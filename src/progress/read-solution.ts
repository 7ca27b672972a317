import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { structuredPatch } from 'diff';
import type { Kata } from '../catalog/catalog.ts';
import { readKataFolder } from '../intake/read-kata-folder.ts';
import type { ReadyWork, Work } from '../intake/work.ts';
import { DEFAULT_LIMITS } from '../results/limits.ts';
import { UsageError } from '../text/usage-error.ts';

export interface Solution {
  /** The entry comes first. */
  files: { name: string; text: string }[];
  /** Markdown. */
  walkthrough: string;
  /** From the student's work to the reference, for each file that differs. Lines start with @, +, - or a space. */
  diffs: { name: string; lines: string[] }[];
}

export const NO_SOLUTIONS =
  'This workspace was made without solutions, so there is none to show. The last hint of each check comes close to the answer.';

const CODE_FILE = /\.([jt]sx?|css|json)$/;
/** Diffing takes time by the square of this. */
const MOST_EDITS = 2000;

export function hasSolution(kata: Kata): boolean {
  return existsSync(kata.paths.solution);
}

/** The caller decides whether it may be shown. */
export async function readSolution(kata: Kata, work: Work): Promise<Solution> {
  const reference = await readKataFolder(kata.paths.solution, kata, DEFAULT_LIMITS);
  if ('refusal' in reference) {
    throw new UsageError(`solutions/${kata.id}/ cannot be read: ${reference.refusal.message}`);
  }
  const walkthrough = path.join(kata.paths.solution, 'WALKTHROUGH.md');
  const theirs = codeFiles(reference, reference.entry);
  const mine = 'refusal' in work ? new Map<string, string>() : codeFiles(work, reference.entry);
  return {
    files: [...theirs].map(([name, text]) => ({ name, text })),
    walkthrough: existsSync(walkthrough) ? readFileSync(walkthrough, 'utf8') : '',
    diffs: [...new Set([...theirs.keys(), ...mine.keys()])]
      .map((name) => ({ name, lines: diffLines(mine.get(name), theirs.get(name)) }))
      .filter(({ lines }) => lines.length > 0),
  };
}

/** The entry goes under `entryName`, so that a student's App.jsx is compared with the reference's App.tsx. */
function codeFiles({ files, entry }: ReadyWork, entryName: string): Map<string, string> {
  const text = (name: string): string => new TextDecoder().decode(files.get(name));
  const others = [...files.keys()].filter(
    (name) => CODE_FILE.test(name) && ![entry, entryName].includes(name),
  );
  return new Map([[entryName, text(entry)], ...others.sort().map((name) => [name, text(name)] as const)]);
}

function diffLines(from = '', to = ''): string[] {
  const patch = structuredPatch('', '', from, to, '', '', { context: 3, maxEditLength: MOST_EDITS });
  if (!patch) return ['@@ too different to compare'];
  return patch.hunks.flatMap(({ oldStart, lines }) => [
    `@@ line ${oldStart}`,
    ...lines.filter((line) => !line.startsWith('\\')),
  ]);
}
