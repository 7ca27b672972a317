import type { Kata } from '../../grading/catalog/catalog.ts';
import { UsageError } from '../../text/usage-error.ts';
import { readRoster, type Roster } from '../roster/read-roster.ts';
import { type Course, findAssignment, readCourse, type AssignmentSpec } from './read-course.ts';

export interface CourseFlags {
  course?: string;
  assignment?: string;
}

/** What a run is to mark. */
export interface Plan {
  course?: Course;
  /** Empty without a course. */
  specs: AssignmentSpec[];
  roster?: Roster;
}

/** Reads the course and the roster. With several assignments and none named, those that are due and have one of `katasAtHand` count. */
export async function readPlan(
  flags: CourseFlags & { roster?: string },
  catalog: readonly Kata[],
  katasAtHand: (course: Course) => Promise<readonly string[]>,
): Promise<Plan> {
  if (flags.course === undefined && flags.assignment !== undefined) {
    throw new UsageError('--assignment names an assignment of a course. Add --course FILE.');
  }
  const course = flags.course === undefined ? undefined : readCourse(flags.course, catalog);
  const specs = course ? await chooseAssignments(course, flags.assignment, katasAtHand) : [];
  const files = new Set(specs.map(({ roster }) => flags.roster ?? roster ?? course?.roster));
  if (course && (files.size > 1 || new Set(specs.map(sharesWork)).size > 1)) {
    throw nameOne(
      course,
      'These assignments differ in their roster or groups, so they are graded one at a time.',
    );
  }
  const [file = flags.roster] = files;
  return { course, specs, roster: file === undefined ? undefined : await readRoster(file) };
}

/** Whether a group shares one hand-in, if the course file says. */
export function sharesWork(spec: AssignmentSpec | undefined): boolean | undefined {
  return spec?.groups ?? (spec?.lms?.oneMarkPerGroup || undefined);
}

/** The files that a plan was read from. */
export function planFiles({ course, roster }: Plan): string[] {
  return [course?.file, course?.adjustments, roster?.file].filter((file) => file !== undefined);
}

async function chooseAssignments(
  course: Course,
  name: string | undefined,
  katasAtHand: (course: Course) => Promise<readonly string[]>,
): Promise<AssignmentSpec[]> {
  if (name !== undefined) {
    const spec = findAssignment(course, name);
    if (typeof spec === 'string') throw new UsageError(spec);
    return [spec];
  }
  if (course.assignments.length === 1) return course.assignments;
  const ids = await katasAtHand(course);
  const specs = course.assignments.filter(({ katas }) => katas.some((id) => ids.includes(id)));
  if (specs.length === 0) throw nameOne(course, 'The work does not show which assignment it is for.');
  // One keen student must not give the rest a 0 for next week.
  const due = specs.filter((spec) => !spec.due || spec.due.latest <= Date.now());
  return due.length > 0 ? due : specs;
}

function nameOne({ assignments }: Course, why: string): UsageError {
  return new UsageError(
    `${why} Name one with --assignment: ${assignments.map(({ name }) => `"${name}"`).join(', ')}.`,
  );
}
