import type { KataResult } from '../../grading/results/schema.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { checkParts, type ExplanationPart, remarkParts, stopParts } from '../explanation.ts';
import { checkTitle } from './checklist.ts';
import { partLines } from './part-lines.ts';
import type { Style } from './style.ts';

const isCause = ({ kind }: ExplanationPart): boolean => /^(cause|place|frame)$/.test(kind);

/**
 * The first thing to mend: what stopped the kata, or else its first failed check. Empty on a pass. Where the cause
 * would end below the first `room` lines, it comes first, and the story after what was seen.
 */
export function explainFailure(
  kata: KataResult,
  style: Style,
  more = kataCommand(`hint ${kata.id}`),
  room = Infinity,
): string {
  const stop = stopParts(kata);
  if (stop.length > 0) return partLines(stop, style, 0).join('\n');
  const failed = kata.checks.find(({ status }) => status === 'failed');
  if (!failed) return '';
  const linesOf = (parts: ExplanationPart[]): string[] => [
    ...checkTitle(failed, style, 0),
    ...partLines(parts, style, 2, more),
  ];
  const parts = checkParts(failed);
  const fits = linesOf(parts.filter(({ kind }) => kind !== 'console' && kind !== 'hint')).length <= room;
  const rank = (part: ExplanationPart): number =>
    isCause(part) ? 0 : /^(expected|saw)$/.test(part.kind) ? 1 : 2;
  return linesOf(fits ? parts : parts.toSorted((a, b) => rank(a) - rank(b))).join('\n');
}

/** The cause that `advised` has and `graded` lacked, under the first check that it explains. */
export function laterCauses(graded: KataResult, advised: KataResult, style: Style): string {
  const found = advised.checks.filter(
    ({ failure }, index) => failure?.cause !== graded.checks[index]?.failure?.cause,
  );
  return found
    .slice(0, 1)
    .flatMap((check) => [
      ...checkTitle(check, style, 0),
      ...partLines(checkParts(check).filter(isCause), style, 2),
    ])
    .join('\n');
}

/** How the files were read, and React's warnings in plain words. */
export function remarks(kata: KataResult, style: Style): string {
  return partLines(remarkParts(kata), style, 0).join('\n');
}
