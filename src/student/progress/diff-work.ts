import { structuredPatch } from 'diff';
import { isWork } from '../../grading/intake/file-names.ts';
import type { ReadyWork, Work } from '../../grading/intake/work.ts';

export interface FileDiff {
  name: string;
  /** Each starts with @, +, - or a space. */
  lines: string[];
}

const CODE_FILE = /\.([jt]sx?|s?css|sass|json)$/;
/** Diffing takes time by the square of this. */
const MOST_EDITS = 2000;

/** A diff for each code file that differs. */
export function diffWork(from: Work, to: ReadyWork): FileDiff[] {
  const before = 'refusal' in from ? new Map<string, string>() : codeFiles(from, to.entry);
  const after = codeFiles(to, to.entry);
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((name) => ({ name, lines: diffLines(before.get(name), after.get(name)) }))
    .filter(({ lines }) => lines.length > 0);
}

/** The entry goes under `entryName`, so that a student's App.jsx is compared with the reference's App.tsx. */
export function codeFiles({ files, entry }: ReadyWork, entryName: string): Map<string, string> {
  const text = (name: string): string => new TextDecoder().decode(files.get(name));
  const others = [...files.keys()].filter(
    (name) => CODE_FILE.test(name) && isWork(name) && ![entry, entryName].includes(name),
  );
  return new Map([[entryName, text(entry)], ...others.sort().map((name) => [name, text(name)] as const)]);
}

export function diffLines(from = '', to = ''): string[] {
  const patch = structuredPatch('', '', from, to, '', '', { context: 3, maxEditLength: MOST_EDITS });
  if (!patch) return ['@@ too different to compare'];
  return patch.hunks.flatMap(({ oldStart, lines }) => [
    `@@ line ${oldStart}`,
    ...lines.filter((line) => !line.startsWith('\\')),
  ]);
}
