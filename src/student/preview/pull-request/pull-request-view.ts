import type { Kata } from '../../../grading/catalog/catalog.ts';
import type { DiffFile, DiffLine } from '../../../grading/pull-request/diff-lines.ts';
import { readPullRequest } from '../../../grading/pull-request/read-pull-request.ts';
import { highlight } from '../highlight.ts';
import { markdownHtml } from '../markdown.ts';
import type { HighlightedText } from '../page-state.ts';

export type ShownLine = DiffLine & { tokens: HighlightedText[] };

export interface PullRequestView {
  title: string;
  descriptionHtml: string;
  files: DiffFile<ShownLine>[];
}

export function pullRequestView(kata: Kata): PullRequestView {
  const { description, files } = readPullRequest(kata);
  return {
    title: /^\s*# (.+)/.exec(description)?.[1] ?? 'Pull request',
    descriptionHtml: markdownHtml(description),
    files: files.map((file) => ({ ...file, hunks: file.hunks.map(highlighted) })),
  };
}

/** A whole file is coloured as one. A part of one seldom parses, so each of its lines is tried alone. */
function highlighted(hunk: DiffLine[]): ShownLine[] {
  const whole = highlight(hunk.map(({ code }) => code).join('\n'));
  const lines = whole.length > 1 ? byLine(whole) : hunk.map(({ code }) => highlight(code));
  return hunk.map((line, index) => ({ ...line, tokens: lines[index]!.filter(({ text }) => text !== '') }));
}

function byLine(pieces: readonly HighlightedText[]): HighlightedText[][] {
  const lines: HighlightedText[][] = [[]];
  for (const { text, kind } of pieces) {
    for (const [index, part] of text.split('\n').entries()) {
      if (index > 0) lines.push([]);
      lines.at(-1)!.push({ text: part, kind });
    }
  }
  return lines;
}
