// The preview's page imports this too.
import type { LinePlace, Verdict } from './comments.ts';

export interface DiffLine extends LinePlace {
  /** Its number in the old file, unless it was added. */
  old?: number;
  code: string;
}

export interface DiffFile<Line = DiffLine> {
  name: string;
  /** Such as "new file"; empty for a file that is only edited. */
  change: string;
  hunks: Line[][];
}

export const VERDICT_WORDS: Record<Verdict, string> = {
  approve: 'Approve',
  'request-changes': 'Request changes',
};

/** Equal for the same line. */
export function placeKey({ file, line, removed }: LinePlace): string {
  return `${removed ? '-' : '+'}${line}:${file}`;
}

export function lineWords({ file, line, removed }: LinePlace): string {
  return `${file}, ${removed ? 'removed ' : ''}line ${line}`;
}

export function lineSign({ old, removed }: DiffLine): '+' | '-' | ' ' {
  return removed ? '-' : old === undefined ? '+' : ' ';
}
