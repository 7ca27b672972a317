import type { Grade } from '../../grading/results/mark-schema.ts';
import type { MarkEntry } from '../record/record-file.ts';
import { cellNumber } from '../sheets/read-sheet.ts';
import { twoPlaces } from './two-places.ts';

/** What Canvas exports for a student to whom the work is not assigned. */
export const NOT_ASSIGNED = /^n\/a$/i;

export const EXCUSED = /^ex(cused)?$/i;

interface Scales {
  outOf: number;
  lmsPoints?: number;
}

export function onLmsScale(grade: Grade, { outOf, lmsPoints = outOf }: Scales): Grade {
  return grade === 'EX' ? grade : twoPlaces((grade * lmsPoints) / outOf);
}

export function onOurScale(grade: Grade, { outOf, lmsPoints = outOf }: Scales): Grade {
  return grade === 'EX' ? grade : twoPlaces((grade * outOf) / lmsPoints);
}

/** A gradebook's cell. Nothing for a blank, or for words such as a letter grade. */
export function cellGrade(cell = ''): Grade | undefined {
  const points = cellNumber(cell);
  return EXCUSED.test(cell) ? 'EX' : points === undefined ? undefined : twoPlaces(points);
}

/** The same for `4` and `4.00`. */
export function cellValue(cell = ''): number | string {
  return cellGrade(cell) ?? cell;
}

/** Whether the LMS holds something that no import file of ours said, and that the teacher has not overruled. */
export function holdsAnothersMark({ lmsCell, sent, override }: MarkEntry): boolean {
  if (!lmsCell || NOT_ASSIGNED.test(lmsCell)) return false;
  return ![...sent, cellValue(override?.lmsCell)].includes(cellValue(lmsCell));
}

/** Takes in a cell of a new export. Once the LMS shows a mark of ours, the earlier ones can only come back by hand. */
export function noteCell(entry: MarkEntry, cell: string, time?: string): void {
  const isOld = cellValue(entry.lmsCell) === cellValue(cell) && entry.sent.at(-1) !== cellValue(cell);
  // Moodle shows when a person has put back what we were to replace.
  if (isOld && entry.lmsTime && time && entry.lmsTime !== time) {
    entry.sent = entry.sent.filter((grade) => grade !== cellValue(cell));
    delete entry.override?.lmsCell;
  }
  Object.assign(entry, { lmsCell: cell || undefined, lmsTime: time });
  const at = entry.sent.indexOf(cellValue(cell));
  if (at < 0) return;
  entry.sent = entry.sent.slice(at);
  if (entry.override && cellValue(entry.override.lmsCell) !== cellValue(cell)) delete entry.override.lmsCell;
}

/** Notes what an import file says. A person's mark stays theirs, even where ours is the same. */
export function noteSent(entry: MarkEntry, grade: Grade): void {
  if (!holdsAnothersMark(entry) && entry.sent.at(-1) !== grade) entry.sent.push(grade);
}
