import type { Mark } from '../../grading/results/mark-schema.ts';

/** Whether the mark stands, or is not asked for, whatever was handed in. */
export function isSettled({ excused, overridden, heldByLms, blank }: Mark): boolean {
  return Boolean(excused || overridden || heldByLms) || blank === 'not-due' || blank === 'not-assigned';
}

/** Whether the teacher still has rubric points to give before there can be a mark. */
export function awaitsPoints(mark: Mark): boolean {
  const { points, rubric = [] } = mark;
  return points === undefined && !isSettled(mark) && rubric.some((part) => part.points === undefined);
}

/** Each part of the rubric that has points or waits for them, as in `['Style', '1.5 of 2']`. */
export function rubricWords(mark: Mark): [name: string, points: string][] {
  return (mark.rubric ?? [])
    .filter(({ points }) => (points === undefined ? awaitsPoints(mark) : !mark.excused))
    .map(({ name, points, outOf }) => [
      name,
      points === undefined ? 'not given yet' : `${points} of ${outOf}`,
    ]);
}
