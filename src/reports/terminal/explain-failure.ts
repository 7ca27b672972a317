import type { KataResult } from '../../grading/results/schema.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { checkParts, remarkParts, stopParts } from '../explanation.ts';
import { checkTitle } from './checklist.ts';
import { partLines } from './part-lines.ts';
import type { Style } from './style.ts';

/** The first thing to mend: what stopped the kata, or else its first failed check. Empty on a pass. */
export function explainFailure(
  kata: KataResult,
  style: Style,
  more = kataCommand(`hint ${kata.id}`),
): string {
  const stop = stopParts(kata);
  if (stop.length > 0) return partLines(stop, style, 0).join('\n');
  const failed = kata.checks.find(({ status }) => status === 'failed');
  if (!failed) return '';
  return [...checkTitle(failed, style, 0), ...partLines(checkParts(failed), style, 2, more)].join('\n');
}

/** How the files were read, and React's warnings in plain words. */
export function remarks(kata: KataResult, style: Style): string {
  return partLines(remarkParts(kata), style, 0).join('\n');
}
