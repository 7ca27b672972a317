import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { selectMarkedKatas } from '../../grading/pull-request/marked-katas.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import { UsageError } from '../../text/usage-error.ts';
import { foldTitle } from '../fold.ts';
import { isAdjustmentHeading } from './adjustment-columns.ts';
import { type AssignmentFields, type CourseFields, readCourseFields } from './course-fields.ts';
import { offsetIn, readDeadline, TIME_EXAMPLE, type When, type Zone, zoneNamed } from './time.ts';

export interface AssignmentSpec extends Omit<AssignmentFields, 'katas' | 'due'> {
  katas: string[];
  due?: When;
  /** Where its times are, if they name no offset. */
  zone?: Zone;
}

/** A course file, with its paths resolved. */
export interface Course extends Omit<CourseFields, 'assignments'> {
  file: string;
  assignments: AssignmentSpec[];
}

export function readCourse(file: string, catalog: readonly Kata[]): Course {
  const refuse = (why: string): UsageError => new UsageError(`The course file "${file}" ${why}`);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw refuse('is not a file. Check the path.');
  const fields = readCourseFields(decodeText(readFileSync(file)), refuse);
  const beside = (name: string | undefined): string | undefined =>
    name && (path.isAbsolute(name) ? name : path.join(path.dirname(file), ...name.split('\\')));
  const timeZone = fields.timeZone && zoneNamed(fields.timeZone);
  if (fields.timeZone && !timeZone)
    throw refuse(`has the timeZone "${fields.timeZone}". Name one as in America/New_York.`);

  const assignments = fields.assignments.map((assignment, at): AssignmentSpec => {
    const wrong = (why: string): UsageError => refuse(`has a fault in "${assignment.name}". ${why}`);
    if (fields.assignments.findIndex(({ name }) => foldTitle(name) === foldTitle(assignment.name)) < at) {
      throw wrong('Two assignments have that name. Rename one.');
    }
    let katas: string[];
    try {
      katas = selectMarkedKatas(catalog, assignment.katas).map(({ id }) => id);
    } catch (error) {
      throw wrong((error as Error).message);
    }
    const stray = Object.keys(assignment.weights ?? {}).find((id) => !katas.includes(id));
    if (stray) throw wrong(`"${stray}" has a weight, but is not among its katas.${didYouMean(stray, katas)}`);
    const zone = timeZone ?? offsetIn(assignment.due ?? '');
    const due = assignment.due ? readDeadline(assignment.due, { zone }) : undefined;
    if (assignment.due && (!due || due.earliest !== due.latest))
      throw wrong(`"${assignment.due}" is not one clear time. ${TIME_EXAMPLE}.`);
    if (assignment.late && !due) throw wrong('It has "late" but no "due". Add the time.');
    const lms = { ...fields.lms, ...assignment.lms };
    if (assignment.late && lms.latePolicy)
      throw wrong('It has "late" and "latePolicy", so late work would lose points twice. Remove one.');
    const taken = assignment.rubric?.find(
      ({ name }, place, all) =>
        isAdjustmentHeading(name) || all.findIndex((one) => foldTitle(one.name) === foldTitle(name)) < place,
    );
    if (taken)
      throw wrong(`The adjustments already have a column "${taken.name}". Rename that part of the rubric.`);
    return { ...assignment, katas, due, zone, lms, roster: beside(assignment.roster) };
  });
  return {
    ...fields,
    file,
    timeZone,
    roster: beside(fields.roster),
    adjustments: beside(fields.adjustments),
    assignments,
  };
}

/** The assignment of that name, which may be cut short at its colon: `Week 1` for `Week 1: Toggle`. Otherwise, why not. */
export function findAssignment({ assignments }: Course, typed: string): AssignmentSpec | string {
  const exact = assignments.filter(({ name }) =>
    [typed, typed.replace(/\(\d+\)$/, '')].map(foldTitle).includes(foldTitle(name)),
  );
  const [spec, rival] =
    exact.length > 0
      ? exact
      : assignments.filter(({ name }) => foldTitle(name.split(':')[0]!) === foldTitle(typed));
  if (spec && !rival) return spec;
  return `The course has no assignment "${typed}". It has ${assignments.map(({ name }) => `"${name}"`).join(', ')}.`;
}

/** A file of ours beside the course file: `course.marks.json` for `course.yaml`. */
export function besideCourse({ file }: Pick<Course, 'file'>, ending: string): string {
  return `${file.replace(/\.ya?ml$/i, '')}.${ending}`;
}
