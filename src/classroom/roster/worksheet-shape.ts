import type { Spreadsheet } from '../sheets/read-sheet.ts';
import { isDash } from './worksheet-words.ts';

/** The id, status, grade, maximum, whether the grade can be changed, and when it was. */
const FEWEST_COLUMNS = 6;
/** As in "Last modified (grade)". */
const QUALIFIED = /[(（].+[)）]/;
/** A word and a number. `S1001` and `STU-1001` start with no word. */
const PARTICIPANT = /^(\p{L}[^\d]*[\p{Ll}\p{Lo}\p{M}][^\d]*)\d+$/u;

/** Whether a row could head Moodle's grading worksheet, in whatever language. */
export function hasWorksheetHeadings(cells: readonly string[]): boolean {
  return cells.length >= FEWEST_COLUMNS && cells.some((cell) => QUALIFIED.test(cell));
}

/** Whether a sheet is laid out as that worksheet: ids, and later one maximum for all, shortly before a time. */
export function hasWorksheetShape({ headings, rows }: Spreadsheet): boolean {
  const participants = rows.map(({ cells }) => cells).filter(([id = '']) => PARTICIPANT.test(id));
  const column = (at: number): string[] => participants.map((cells) => cells[at] ?? '');
  const isAlike = (cells: string[]): boolean => new Set(cells).size === 1 && cells[0] !== '';
  const isTime = (cell: string): boolean => isDash(cell) || /\d[:.]\d\d/.test(cell);
  return (
    hasWorksheetHeadings(headings) &&
    participants.length > rows.length / 2 &&
    isAlike(column(0).map((id) => id.replace(/\d+$/, ''))) &&
    headings.some(
      (heading, at) =>
        at >= FEWEST_COLUMNS - 1 &&
        QUALIFIED.test(heading) &&
        column(at).every(isTime) &&
        [2, 3, 4].some((back) => isAlike(column(at - back))),
    )
  );
}
