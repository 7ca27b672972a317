import { createHash } from 'node:crypto';
import type { Cause, Grade, Mark } from '../../grading/results/mark-schema.ts';
import type { MarkEntry } from '../record/record-file.ts';
import type { MarkingTerms, Working } from './work-out.ts';

type Basis = Partial<Record<Cause, string>>;

export function gradeOf({ excused, points }: Mark): Grade | undefined {
  return excused ? 'EX' : points;
}

/** A digest of each thing that a mark rests on. */
export function basisOf(
  { seen, carried }: MarkEntry,
  working: Working,
  mark: Mark,
  { spec, outOf }: MarkingTerms,
): Basis {
  const { katas = [], absent, doubt } = seen?.submission ?? {};
  const { lateness } = working;
  const cost =
    lateness?.kind === 'settled' ? lateness.percent : lateness?.kind === 'open' ? lateness.blank : 0;
  const inputs: Record<Exclude<Cause, 'upgrade'>, unknown> = {
    work: [katas.map(({ workHash }) => workHash), absent, doubt, carried],
    grader: katas.map(({ score, maxScore, status, unread, missingPackages }) => [
      score,
      maxScore,
      status,
      unread,
      missingPackages,
    ]),
    lateness: [cost, working.blank === 'not-due'],
    rubric: working.rubric.flatMap(({ points }) => points ?? []),
    override: working.override,
    lms: (mark.heldByLms ?? mark.blank === 'not-assigned') && [mark.lmsCell, mark.points],
    course: [outOf, spec.katas, spec.weights, spec.rubric, spec.lms?.completeAt],
  };
  return Object.fromEntries(
    Object.entries(inputs).map(([cause, input]) => [
      cause,
      createHash('sha256')
        .update(JSON.stringify([input]))
        .digest('hex')
        .slice(0, 12),
    ]),
  );
}

/** Why a mark is not what the last run made it. */
export function causesOf(before: Basis | undefined, now: Basis, mark: Mark): Cause[] {
  if (!before) return [mark.heldByLms ? 'lms' : mark.overridden ? 'override' : 'upgrade'];
  const changed = (Object.keys(now) as Cause[]).filter((cause) => before[cause] !== now[cause]);
  // New work has a new score, which is no second cause.
  return changed.includes('work') ? changed.filter((cause) => cause !== 'grader') : changed;
}
