import type { Mark } from '../../grading/results/mark-schema.ts';
import type { Adjustment } from '../course/adjustment.ts';
import type { MarkEntry } from '../record/record-file.ts';
import { cellGrade, holdsAnothersMark, NOT_ASSIGNED, onLmsScale, onOurScale } from './held.ts';
import { markSteps } from './mark-steps.ts';
import type { MarkingTerms, Working } from './work-out.ts';

/** The mark that stands: ours, unless a person has given another in the LMS. */
export function toMark(
  entry: MarkEntry,
  adjustment: Adjustment,
  working: Working,
  terms: MarkingTerms,
): Mark {
  const held = cellGrade(entry.lmsCell);
  const isSame = working.grade !== undefined && onLmsScale(working.grade, terms) === held;
  const heldByLms = holdsAnothersMark(entry) && !isSame;
  const isUnassigned = NOT_ASSIGNED.test(entry.lmsCell ?? '') && working.override === undefined;
  const lmsGrade = held === undefined ? undefined : onOurScale(held, terms);
  const grade = heldByLms ? lmsGrade : isUnassigned ? undefined : working.grade;
  const blank = heldByLms ? 'held-as-text' : isUnassigned ? 'not-assigned' : working.blank;
  const mark: Omit<Mark, 'steps'> = {
    assignment: terms.spec.name,
    points: grade === 'EX' ? undefined : grade,
    blank: grade === undefined ? blank : undefined,
    excused: grade === 'EX' || undefined,
    earned: working.earned,
    rubric: working.rubric.length > 0 ? working.rubric : undefined,
    overridden: (!heldByLms && typeof working.override === 'number') || undefined,
    heldByLms: heldByLms || undefined,
    lmsCell: entry.lmsCell,
    daysLate: working.lateness?.kind === 'settled' ? working.lateness.days : undefined,
    comment: adjustment.comment,
    lineComments: adjustment.lineComments,
  };
  return { ...mark, steps: markSteps(mark, working, entry, terms) };
}
