import type { Results } from '../grading/results/schema.ts';
import { markdownPieces } from './markdown.ts';

/** GitHub drops a larger summary whole. */
export const SUMMARY_BYTES = 1024 * 1024;

const CUT_SHORT = '\nGitHub shows no more than this. The files that the run wrote have everything.\n';

/** The Markdown report, or as much of it as fits in `room` bytes. */
export function stepSummary(results: Results, room: number): string {
  const pieces = ['\n', ...markdownPieces(results)];
  if (Buffer.byteLength(pieces.join('')) <= room) return pieces.join('');
  let left = room - CUT_SHORT.length;
  if (left < 0) return '';
  const firstTooMany = pieces.findIndex((piece) => (left -= Buffer.byteLength(piece)) < 0);
  return pieces.slice(0, firstTooMany).join('') + CUT_SHORT;
}
