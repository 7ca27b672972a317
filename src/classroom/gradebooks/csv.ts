import { stringify } from 'csv-stringify/sync';
import { oneLine } from '../../reports/wording.ts';
import { clip } from '../../text/clip.ts';
import { inert } from '../../text/inert.ts';

export type Cell = string | number | undefined;

/** Where Excel splits at semicolons, a cell also starts after one, whatever the quoting. */
const FORMULA_START = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;
/** Just within what Excel's cells hold. */
const LONGEST_CELL = 30_000;

/** Rows as CSV in which no text can become a formula or a second line. */
export function csv(rows: readonly (readonly Cell[])[]): string {
  return stringify(
    rows.map((row) => row.map((cell) => (typeof cell === 'string' ? textCell(cell) : cell))),
    { record_delimiter: 'windows', quoted_match: /[;']/ },
  );
}

function textCell(text: string): string {
  return inert(clip(oneLine(text), LONGEST_CELL)).replace(FORMULA_START, "$1'");
}
