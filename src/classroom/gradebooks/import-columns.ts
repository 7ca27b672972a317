import type { Assignment, Grade, Mark } from '../../grading/results/mark-schema.ts';
import type { SubmissionResult } from '../../grading/results/schema.ts';
import { groupBy } from '../group-by.ts';
import { NOT_ASSIGNED, onLmsScale } from '../scoring/held.ts';
import { gradeOf } from '../scoring/moves.ts';
import { matched } from '../standing.ts';

/** One assignment's column of an import file. */
export interface ImportColumn {
  title: string;
  canvasTitle: string;
  /** The LMS's scale, where that is known. */
  outOf: number;
  /** What to write, by the submission's id. Anyone else must be left as they are. */
  grades: Map<string, Grade>;
  marks: Map<string, Mark>;
  /** Groups that are left out, since the LMS would give all of them one of their different marks. */
  clashes: SubmissionResult[][];
}

/** Each of `submissions` has a mark for each of `assignments`. */
export function importColumns(
  assignments: readonly Assignment[],
  submissions: readonly SubmissionResult[],
): ImportColumn[] {
  const students = matched(submissions);
  return assignments.map(({ name, points, lmsPoints, canvasColumn = name, oneMarkPerGroup }, at) => {
    const marks = new Map(students.map((one) => [one.id, one.marks![at]!]));
    const grades = new Map<string, Grade>();
    for (const [id, mark] of marks) {
      const grade = gradeOf(mark);
      // Canvas is told again that someone is excused, which changes nothing.
      const isLeft = (mark.heldByLms && grade !== 'EX') || NOT_ASSIGNED.test(mark.lmsCell ?? '');
      if (grade !== undefined && !isLeft) grades.set(id, onLmsScale(grade, { outOf: points, lmsPoints }));
    }
    const clashes = [...groupBy(students, (one) => markedAsOne(one, oneMarkPerGroup))].flatMap(
      ([group, all]) => {
        const members = all.filter(
          ({ id }) => !marks.get(id)!.excused && marks.get(id)!.blank !== 'not-assigned',
        );
        const own = members.map(({ id }) => marks.get(id)!);
        // The roster may not say who else is in it, and they would get this student's own mark.
        const isClash = all.length === 1 ? own[0]?.overridden : new Set(own.map(gradeOf)).size > 1;
        return group !== undefined && isClash && members.some(({ id }) => grades.has(id)) ? [members] : [];
      },
    );
    for (const { id } of clashes.flat()) grades.delete(id);
    return { title: name, canvasTitle: canvasColumn, outOf: lmsPoints ?? points, grades, marks, clashes };
  });
}

/** Canvas names a download for the group only where it keeps one mark for all of it. */
function markedAsOne(
  { team, student }: SubmissionResult,
  oneMarkPerGroup: boolean | undefined,
): string | undefined {
  if (oneMarkPerGroup) return student?.group ?? team?.handIn;
  return team?.isNamed && !team.moodleId && !student?.moodleParticipantId && oneMarkPerGroup === undefined
    ? team.handIn
    : undefined;
}
