import type { Cell as SheetCell } from 'hucre/xlsx';
import stringWidth from 'string-width';
import { oneLine } from '../../reports/wording.ts';
import { clip } from '../../text/clip.ts';
import { inert } from '../../text/inert.ts';
import type { Cell } from './csv.ts';

/** The most that Excel's cells hold. */
const LONGEST_CELL = 32_767;
/** In characters. */
const [NARROWEST, WIDEST] = [8, 50];
/** What XML forbids, besides control characters. */
const NOT_XML = /[\p{Cs}\ufffe\uffff]/gu;

/** Rows as a workbook of one sheet, in which the first row and column stay in view. */
export async function xlsx(name: string, rows: readonly (readonly Cell[])[]): Promise<Uint8Array> {
  const { writeXlsx } = await import('hucre/xlsx');
  const cells = new Map(
    rows.flatMap((row, y) => row.map((cell, x) => [`${y},${x}`, sheetCell(cell, y === 0)] as const)),
  );
  const columns = rows[0]?.map((_, x) => ({
    width: rows.reduce((widest, row) => Math.max(widest, widthOf(row[x])), NARROWEST),
  }));
  return writeXlsx({ sheets: [{ name, rows: [], cells, columns, freezePane: { rows: 1, columns: 1 } }] });
}

function sheetCell(cell: Cell, isHeading: boolean): Partial<SheetCell> {
  if (typeof cell === 'number') return { value: cell };
  if (!cell) return {};
  const text = clip(inert(oneLine(cell)), LONGEST_CELL)
    .replace(NOT_XML, '\ufffd')
    // A spreadsheet would read `_x0041_` as the escape for "A".
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return {
    // As a plain value, `#N/A` would be written as an error.
    ...(text.startsWith('#') ? { richText: [{ text }] } : { value: text }),
    // The text format keeps it from becoming a number or a formula when it is edited.
    style: { numFmt: '@', ...(isHeading && { font: { name: 'Calibri', size: 11, bold: true } }) },
  };
}

function widthOf(cell: Cell): number {
  return Math.min(stringWidth(String(cell ?? '').slice(0, WIDEST)) + 2, WIDEST);
}
