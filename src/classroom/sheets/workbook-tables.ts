import type { Cell, CellValue } from 'hucre/xlsx';
import { UsageError } from '../../text/usage-error.ts';
import { checkWorkbookSize } from './workbook-size.ts';

/** In a number format: quoted or escaped text, which is shown as it is. */
const LITERAL = /"[^"]*"|\\./g;
/** In a number format: padding, colours and conditions, which are not shown. */
const UNSHOWN = /[_*].|\[[^\]]*\]/g;

/** Each sheet of an .xlsx, as rows of text. */
export async function workbookTables(
  bytes: Buffer,
  refuse: (why: string) => UsageError,
): Promise<string[][][]> {
  const { readXlsx } = await import('hucre/xlsx');
  const { sheets } = await checkWorkbookSize(bytes, refuse)
    .then(() => readXlsx(bytes, { readStyles: true }))
    .catch((error: unknown) => {
      if (error instanceof UsageError) throw error;
      throw refuse('is not an .xlsx workbook that can be read. Save it as CSV or .xlsx, with no password.');
    });
  return sheets.map(({ rows, cells }) =>
    rows.map((row, y) => row.map((value, x) => cellText(value, cells?.get(`${y},${x}`)))),
  );
}

function cellText(value: CellValue, cell: Cell | undefined): string {
  const format = cell?.style?.numFmt ?? '';
  // A script saves formulas without their values. Read as a blank, the cell would be lost in silence.
  if (value === null) return cell?.formula === undefined ? '' : `=${cell.formula}`;
  if (value instanceof Date) return wallTime(value);
  if (typeof value === 'number') return numberText(value, format);
  const text = String(value);
  // "Strict Open XML" stores a date as text.
  const isDate = /yy/i.test(format) && /^\d{4}-\d\d-\d\dT[\d:.]+Z?$/.test(text);
  return isDate ? wallTime(new Date(text.replace(/Z?$/, 'Z'))) : text;
}

/** To the 15 digits that a spreadsheet shows. `0%` scales the number, and `0"%"` only adds the sign. */
function numberText(value: number, format: string): string {
  const showsPercent = format.replace(UNSHOWN, '').includes('%');
  const isScaled = showsPercent && format.replace(LITERAL, '').includes('%');
  const number = isScaled ? value * 100 : value;
  return `${Number.isInteger(number) ? number : Number(number.toPrecision(15))}${showsPercent ? '%' : ''}`;
}

/** A workbook's times have no zone, and are fractions of a day, so they fall a moment short of the second. */
function wallTime(date: Date): string {
  if (Number.isNaN(date.getTime())) return '#VALUE!';
  return new Date(date.getTime() + 500).toISOString().slice(0, 19).replace('T00:00:00', '');
}
