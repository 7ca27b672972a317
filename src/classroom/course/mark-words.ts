import type { Mark } from '../../grading/results/mark-schema.ts';
import type { Results } from '../../grading/results/schema.ts';

/** As in `Week 1 — 7.5 of 10`. */
export function markWords({ assignment, excused, points }: Mark, course: Results['course']): string {
  const outOf = course?.assignments.find(({ name }) => name === assignment)?.points;
  return `${assignment} — ${excused ? 'excused' : points === undefined ? 'no mark yet' : `${points} of ${outOf}`}`;
}
