import type { Mark } from '../../grading/results/mark-schema.ts';
import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { nameList } from '../../reports/wording.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import { rowOf } from '../roster/row-names.ts';
import { gradeColumn } from './marker.ts';
import type { Plan } from './plan.ts';
import { offsetIn, readTime, TIME_EXAMPLE, timeWords } from './time.ts';

/** What a teacher must know of each assignment's marks. `plan` made `results`. */
export function courseCautions(
  { course, submissions }: Results,
  { tasks, roster, course: file }: Plan,
): string[] {
  const isFromCanvas = submissions.some(({ canvasAttachment }) => canvasAttachment);
  return tasks.flatMap(({ name, due, late, zone, points: given }, at) => {
    const { points } = course!.assignments[at]!;
    const column = gradeColumn(roster, name);
    const titles = roster?.gradeColumns.map(({ title }) => title) ?? [];
    const who = (test: (mark: Mark, submission: SubmissionResult) => unknown): string =>
      nameList(
        submissions.filter((one) => !one.unmatched && !one.marks![at]!.excused && test(one.marks![at]!, one)),
      );
    const untimed = (mark: Mark): boolean =>
      mark.daysLate === undefined && Boolean(mark.earned) && !mark.overridden;
    const lateUnknown = late && who((mark, one) => untimed(mark) && one.late);
    // Canvas marks every late upload, so the others were on time by its clock.
    const timeUnknown = late && who((mark, one) => untimed(mark) && !one.late && !isFromCanvas);
    const unclear = submissions.find(({ handedIn }) => handedIn && !readTime(handedIn.at, zone))?.handedIn
      ?.at;
    const over = who((mark) => (mark.points ?? 0) > points);
    const cleared =
      column &&
      who(
        (mark, { student }) =>
          mark.points === undefined && rowOf(roster!.rows, student)?.grades?.[column.heading],
      );
    const isZoneGuessed =
      due &&
      !file?.timeZone &&
      (typeof zone === 'string' || who((_, { handedIn }) => handedIn && offsetIn(handedIn.at) === undefined));
    return [
      titles.length > 0 &&
        !column &&
        `the gradebook has no such column, so Canvas will propose a new assignment.${didYouMean(name, titles)}`,
      column?.points !== undefined &&
        column.points !== points &&
        `it has ${points} points here and ${column.points} in Canvas. The import changes Canvas's.`,
      column &&
        column.points === undefined &&
        !given &&
        `the gradebook gives no points for it, so the import sets Canvas's to ${points}. Set "points" in the course file.`,
      due &&
        unclear &&
        `the roster's "${unclear}" is not one clear time, so it was not used. ${TIME_EXAMPLE}.`,
      due && due > new Date() && `it is not due until ${timeWords(due, zone)}, so these marks may be early.`,
      isZoneGuessed &&
        `times with no offset were read as ${timeWords(due, zone).slice(-6)}. To be sure, set timeZone in the course file.`,
      lateUnknown &&
        `Canvas marks ${lateUnknown} late, but not by how much, so nothing was taken off. To apply the penalty, fill in "Handed in" in the adjustments.`,
      timeUnknown &&
        `the hand-in's time is not known for ${timeUnknown}, so nothing was taken off for lateness.`,
      over && `the mark is above ${points} for ${over}. Moodle skips such a mark.`,
      cleared &&
        `Canvas already has a mark for ${cleared}, which the blank in canvas.csv may clear. To keep it, put it in the adjustments.`,
    ].flatMap((caution) => (caution ? `${name}: ${caution}` : []));
  });
}
