import type { Assignment } from '../../grading/results/mark-schema.ts';
import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { kataColumns, mostPoints } from '../../reports/class-summary.ts';
import { UsageError } from '../../text/usage-error.ts';
import { foldTitle } from '../fold.ts';
import type { Member } from '../member.ts';
import type { GradeColumn, Roster } from '../roster/read-roster.ts';
import type { RosterRow } from '../roster/roster-row.ts';
import { rowOf } from '../roster/row-names.ts';
import { markOf } from './mark-of.ts';
import type { Plan } from './plan.ts';
import { readAdjustments } from './read-adjustments.ts';

/**
 * Makes the step from scores to marks. It reads the adjustments at once, so that a slip in them is told before
 * anything is graded.
 */
export async function marker(
  { course, tasks, roster }: Plan,
  members: readonly Member[],
): Promise<(results: Results) => Results> {
  const rows = new Map(
    members.flatMap(({ id, student, unmatched }): [string, RosterRow][] => {
      const row = rowOf(roster?.rows ?? [], student) ?? { student: student ?? {}, aliases: [id] };
      return unmatched ? [] : [[id, row]];
    }),
  );
  const moodleMaximum = roster?.moodleMaximum;
  if (!course) {
    return ({ submissions, ...run }) => {
      const columns = kataGradeColumns({ ...run, submissions }, roster);
      const isExcused = ({ id }: SubmissionResult): boolean =>
        columns.length > 0 && columns.every((column) => hasEx(rows.get(id), column));
      return {
        ...run,
        ...(moodleMaximum && { moodleMaximum }),
        submissions: submissions.map((one) => (isExcused(one) ? { ...one, excused: true } : one)),
      };
    };
  }
  const adjustments = await readAdjustments(course, tasks, [
    ...new Set([...(roster?.rows ?? []), ...rows.values()]),
  ]);
  const columns = tasks.map(({ name }) => gradeColumn(roster, name));

  return ({ submissions, course: _course, ...run }) => {
    const katas = kataColumns({ ...run, submissions });
    const assignments = tasks.map(({ name, points, katas: ids }, at): Assignment => ({
      name,
      katas: ids,
      points:
        points ??
        (columns[at]?.points || moodleMaximum || mostPoints(katas.filter(({ id }) => ids.includes(id)))),
      canvasColumn: columns[at]?.heading,
    }));
    const now = new Date();
    const marked = submissions.map(({ excused: _excused, ...submission }) => {
      const row = rows.get(submission.id);
      const marks = tasks.map((task, at) => {
        const adjustment = (row && adjustments.get(row)?.get(task)) ?? {};
        const marking = {
          task,
          outOf: assignments[at]!.points,
          adjustment,
          isExcused: hasEx(row, columns[at]),
          now,
        };
        return { ...markOf(submission, marking), moodleComment: row?.comment };
      });
      return { ...submission, marks };
    });
    return {
      ...run,
      ...(moodleMaximum && { moodleMaximum }),
      course: { name: course.name, assignments },
      submissions: marked,
    };
  };
}

/** The assignment's own column in Canvas's gradebook. */
export function gradeColumn(roster: Roster | undefined, name: string): GradeColumn | undefined {
  const [column, rival] =
    roster?.gradeColumns.filter(({ title, heading }) =>
      [title, heading].map(foldTitle).includes(foldTitle(name)),
    ) ?? [];
  if (!rival) return column;
  throw new UsageError(
    `The gradebook has two columns for "${name}". Name the assignment by its whole heading, such as "${rival.heading}".`,
  );
}

/** With no course to say, the columns whose titles name a graded kata; failing that, the only one. */
function kataGradeColumns(results: Results, roster: Roster | undefined): GradeColumn[] {
  const all = roster?.gradeColumns ?? [];
  const named = kataColumns(results).map(({ id, title }) =>
    all.filter((column) => [id, title].some((name) => mentions(column.title, name))),
  );
  if (named.every((columns) => columns.length > 0)) return named.flat();
  return all.length === 1 ? all : [];
}

function hasEx(row: RosterRow | undefined, column: GradeColumn | undefined): boolean {
  return /^ex$/i.test((column && row?.grades?.[column.heading]) ?? '');
}

/** "Week 3: Lab 1" mentions "lab-1", and "Lab 12" does not. */
function mentions(title: string, name: string): boolean {
  const wanted = foldTitle(name);
  const [, ...after] = foldTitle(title).split(wanted);
  return after.some((rest) => !/\d$/.test(wanted) || !/^[.\d]/.test(rest));
}
