import type { Results } from '../../grading/results/schema.ts';
import { kataColumns } from '../../reports/class-summary.ts';
import { hasNoAttempt } from '../../reports/status.ts';
import type { AssignmentSpec } from '../course/read-course.ts';
import { foldTitle } from '../fold.ts';

/** Of katas that nobody named, those that no more than half of the class has begun: some student is working ahead. */
export function extraKatas({ submissions }: Results): string[] {
  const begun = submissions
    .map(({ katas }) => katas.filter((kata) => !hasNoAttempt(kata)).map(({ id }) => id))
    .filter((ids) => ids.length > 0);
  const ids = submissions[0]?.katas.map(({ id }) => id) ?? [];
  const extra = ids.filter((id) => begun.filter((own) => own.includes(id)).length * 2 <= begun.length);
  return extra.length < ids.length ? extra : [];
}

/** With no course, each kata is an assignment. Moodle's worksheet takes one mark, so for it their sum is one more. */
export function kataAssignments(
  results: Results,
  extra: readonly string[],
  hasWorksheet: boolean,
): AssignmentSpec[] {
  const katas = kataColumns(results).filter(({ id }) => !extra.includes(id));
  const specs = katas.map(({ id, title }) => {
    const hasTwin = katas.some((other) => other.id !== id && foldTitle(other.title) === foldTitle(title));
    return { name: hasTwin ? `${title} (${id})` : title, katas: [id] };
  });
  const sum = { name: specs.map(({ name }) => name).join(' + '), katas: specs.flatMap(({ katas }) => katas) };
  return hasWorksheet && specs.length > 1 ? [...specs, sum] : specs;
}
