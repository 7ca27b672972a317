import type { Mark } from '../../grading/results/mark-schema.ts';
import type { Pupil } from '../record/open-book.ts';
import type { MarkedAssignment } from './mark-assignment.ts';

/** An assignment that has marks, with one for each of the run's submissions, in their order. */
export interface CourseColumn {
  name: string;
  points: number;
  marks: (Mark | undefined)[];
}

export function courseSoFar(
  all: readonly MarkedAssignment[],
  pupils: readonly (Pupil | undefined)[],
): CourseColumn[] {
  return all.map(({ spec, outOf, students }) => ({
    name: spec.name,
    points: outOf,
    marks: pupils.map((pupil) => pupil && students.get(pupil)?.mark),
  }));
}
