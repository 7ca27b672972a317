import { createRequire } from 'node:module';
import type { StructuredPatch, StructuredPatchHunk } from 'diff';
import { UsageError } from '../../text/usage-error.ts';
import type { Kata } from '../catalog/catalog.ts';
import { decodeText } from '../intake/decode-text.ts';
import { starterFiles } from '../intake/starter.ts';
import type { DiffFile, DiffLine } from './diff-lines.ts';

export const DESCRIPTION_FILE = 'pull-request.md';
export const DIFF_FILE = 'changes.diff';

export interface PullRequest {
  /** Markdown. */
  description: string;
  files: DiffFile[];
  /** Those of every file, in order. */
  lines: DiffLine[];
}

/** The pull request in the kata's own starter, whatever became of the copy beside the comments. */
export function readPullRequest(kata: Kata): PullRequest {
  const refuse = (name: string, why: string): UsageError =>
    new UsageError(`graders/${kata.id}/starter/${name} ${why}. See "A review" in docs/authoring.md.`);
  const textOf = (name: string): string => {
    const bytes = starterFiles(kata).get(name);
    if (!bytes) throw refuse(name, 'is missing');
    return decodeText(bytes);
  };
  const [description, diff] = [textOf(DESCRIPTION_FILE), textOf(DIFF_FILE)];
  let files: DiffFile[];
  try {
    files = parseDiff(diff);
  } catch (error) {
    throw refuse(DIFF_FILE, `is not a unified diff (${(error as Error).message})`);
  }
  const lines = files.flatMap(({ hunks }) => hunks.flat());
  if (lines.length === 0) throw refuse(DIFF_FILE, 'has no changed line. Write it with "git diff"');
  const twice = files.find(({ name }, index) => files.findIndex((one) => one.name === name) < index);
  if (twice) throw refuse(DIFF_FILE, `changes ${twice.name} twice. Write it with one "git diff"`);
  return { description, files, lines };
}

export function parseDiff(text: string): DiffFile[] {
  // Loaded on demand, since every command that reads work imports this file.
  const { parsePatch }: typeof import('diff') = createRequire(import.meta.url)('diff');
  return parsePatch(text).flatMap((patch) => {
    const [before, after] = [fileName(patch.oldFileName), fileName(patch.newFileName)];
    const name = after ?? before;
    if (name === undefined) return [];
    return {
      name,
      change: changeOf(patch, before, after),
      hunks: patch.hunks.map((one) => numbered(name, one)),
    };
  });
}

function fileName(written: string | undefined): string | undefined {
  return written === '/dev/null' ? undefined : written?.replace(/^[ab]\//, '');
}

function changeOf(patch: StructuredPatch, before?: string, after?: string): string {
  if (patch.isCreate || !before) return 'new file';
  if (patch.isDelete || !after) return 'deleted';
  return patch.isRename ? `renamed from ${before}` : '';
}

function numbered(file: string, { oldStart, newStart, lines }: StructuredPatchHunk): DiffLine[] {
  let [old, line] = [oldStart, newStart];
  return lines.flatMap((text): DiffLine | [] => {
    const code = text.slice(1);
    if (text.startsWith('\\')) return [];
    if (text.startsWith('+')) return { file, line: line++, code };
    if (text.startsWith('-')) return { file, line: old, old: old++, removed: true, code };
    return { file, line: line++, old: old++, code };
  });
}
