import { UsageError } from '../../text/usage-error.ts';
import type { Plan } from '../course/plan.ts';
import type { AssignmentSpec } from '../course/read-course.ts';
import { foldTitle } from '../fold.ts';
import type { GradeColumn } from '../roster/grade-columns.ts';
import type { Roster } from '../roster/read-roster.ts';
import type { RosterRow } from '../roster/roster-row.ts';
import { cellGrade, NOT_ASSIGNED } from './held.ts';

/** Where the roster shows what the LMS holds for an assignment. */
export interface LmsColumn {
  /** Canvas's. */
  heading?: string;
  /** It is from a gradebook's export, and is this assignment's own. */
  isGradebooks?: boolean;
  points?: number;
  cellOf(row: RosterRow): string | undefined;
}

export function lmsColumn(spec: AssignmentSpec, plan: Plan): LmsColumn | undefined {
  const { roster, course } = plan;
  if (roster?.worksheet && spec === worksheetAssignment(plan))
    return { points: roster.worksheet.maximum, cellOf: ({ moodle }) => moodle?.grade };
  const column = gradeColumn(roster, spec.name);
  if (!column) return course || !roster ? undefined : excusals(spec, roster);
  // While an anonymous assignment is not posted, everyone's cell says N/A.
  const isHidden =
    column.isAnonymous ??
    roster!.rows.every(({ grades }) => NOT_ASSIGNED.test(grades?.[column.heading] ?? ''));
  return {
    heading: column.isMoodle ? undefined : column.heading,
    isGradebooks: true,
    points: column.points || undefined,
    cellOf: ({ grades }) => (isHidden ? undefined : grades?.[column.heading]),
  };
}

/** A worksheet is for one assignment. With no course, that is all the katas together, which come last. */
export function worksheetAssignment({ course, specs }: Plan): AssignmentSpec | undefined {
  return course && specs.length > 1 ? undefined : specs.at(-1);
}

/** The assignment's own column in the LMS's gradebook. */
function gradeColumn(roster: Roster | undefined, name: string): GradeColumn | undefined {
  const [column, rival] =
    roster?.gradeColumns.filter(({ title, heading }) =>
      [title, heading].map(foldTitle).includes(foldTitle(name)),
    ) ?? [];
  if (!rival) return column;
  throw new UsageError(
    `The gradebook has two columns for "${name}". Name the assignment by its whole heading, such as "${rival.heading}".`,
  );
}

/** With no course, a kata gets a new column. Its EX comes from those whose titles name it; failing that, from the only one. */
function excusals({ name, katas }: AssignmentSpec, { gradeColumns }: Roster): LmsColumn | undefined {
  const named = gradeColumns.filter(({ title }) => [name, ...katas].some((one) => mentions(title, one)));
  const columns = named.length === 0 && gradeColumns.length === 1 ? gradeColumns : named;
  if (columns.length === 0) return undefined;
  return {
    cellOf: ({ grades }) =>
      columns.every(({ heading }) => cellGrade(grades?.[heading]) === 'EX') ? 'EX' : '',
  };
}

/** "Week 3: Lab 1" mentions "lab-1", and "Lab 12" does not. */
function mentions(title: string, name: string): boolean {
  const wanted = foldTitle(name);
  const [, ...after] = foldTitle(title).split(wanted);
  return after.some((rest) => !/\d$/.test(wanted) || !/^[.\d]/.test(rest));
}
