import { readFileSync, statSync } from 'node:fs';
import { UsageError } from '../../text/usage-error.ts';
import { fold } from '../fold.ts';
import { csvRows, MOST_TITLE_LINES } from './csv-rows.ts';
import { workbookTables } from './workbook-tables.ts';

export interface Spreadsheet {
  headings: string[];
  /** Those under the headings that hold anything. `number` is the row's in a spreadsheet. */
  rows: { number: number; cells: string[] }[];
  /** An error whose message starts by naming the file. */
  refuse: (why: string) => UsageError;
}

interface SheetKind {
  /** As in "The roster". */
  label: string;
  /** How many of a row's cells are headings of such a sheet. */
  known: (cells: readonly string[]) => number;
  /** What a heading row must name. */
  needs: string;
}

/** Reads a table as a spreadsheet or an LMS saves it: CSV in its many forms, or .xlsx. */
export async function readSheet(file: string, { label, known, needs }: SheetKind): Promise<Spreadsheet> {
  const refuse = (why: string): UsageError => new UsageError(`${label} "${file}" ${why}`);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw refuse('is not a file. Check the path.');
  const bytes = readFileSync(file);
  const isWorkbook = /^(504b0304|d0cf11e0)/.test(bytes.toString('hex', 0, 4));
  const tables = isWorkbook ? await workbookTables(bytes, refuse) : [csvRows(bytes, known, refuse)];
  const found = tables.flatMap((table) => {
    const rows = table.map((cells, at) => ({ number: at + 1, cells: cells.map(clean) }));
    const [top] = rows.slice(0, MOST_TITLE_LINES).sort((a, b) => known(b.cells) - known(a.cells));
    return top && known(top.cells) > 0 ? [{ headings: top.cells, below: rows.slice(top.number) }] : [];
  });
  const [best, rival] = found.sort((a, b) => known(b.headings) - known(a.headings));
  if (!best) throw refuse(`has no heading row that names ${needs}. Add one.`);
  if (rival && known(rival.headings) === known(best.headings)) {
    throw refuse('has several sheets that could be meant. Save the right one as a file of its own.');
  }
  const { headings, below } = best;
  const long = below.find(({ cells }) => cells.slice(headings.length).some(Boolean));
  if (long) {
    throw refuse(
      `has more cells than headings in row ${long.number} (${long.cells.join(' | ')}). Put quotes around a cell that holds the separator.`,
    );
  }
  const isHeadingAgain = (cells: string[]): boolean => cells.map(fold).join() === headings.map(fold).join();
  return {
    headings,
    rows: below.filter(({ cells }) => cells.some(Boolean) && !isHeadingAgain(cells)),
    refuse,
  };
}

/** `7.5` or `7,5`. Nothing for other text, or for `1,234`, which could be either of two numbers. */
export function cellNumber(cell: string): number | undefined {
  const isNumber = /^(\d+([.,]\d*)?|[.,]\d+)$/.test(cell) && !/^[1-9]\d*,\d{3}$/.test(cell);
  return isNumber ? Number(cell.replace(',', '.')) : undefined;
}

function clean(cell: string): string {
  return cell
    .normalize('NFC')
    .replace(/^="(.*)"$/, '$1')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/(?:(?!\n)[\s\p{Cc}])+/gu, ' ')
    .trim();
}
