import type { Mark, MarkChange } from '../../grading/results/mark-schema.ts';
import type { SubmissionResult } from '../../grading/results/schema.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { Adjustment } from '../course/adjustment.ts';
import type { Plan } from '../course/plan.ts';
import { ordersOf } from '../course/time.ts';
import { type Book, type Chapter, ensureEntry, entryOf, type Pupil } from '../record/open-book.ts';
import type { MarkEntry } from '../record/record-file.ts';
import { shortName } from '../roster/row-names.ts';
import { cellGrade, cellValue, holdsAnothersMark, noteCell, onLmsScale } from './held.ts';
import { lmsColumn, type LmsColumn } from './lms-columns.ts';
import { basisOf, causesOf, gradeOf } from './moves.ts';
import { isTimeOutdated, noteOverride } from './note-adjustment.ts';
import type { Overrules } from './overrules.ts';
import { toMark } from './to-mark.ts';
import { rubricPoints, type MarkingTerms, type Working, workOut } from './work-out.ts';

/** One student's assignment, from the facts to the mark. */
export interface Marked {
  pupil: Pupil;
  entry: MarkEntry;
  adjustment: Adjustment;
  /** The adjustment's "Handed in" was for an earlier upload. */
  hasOldTime: boolean;
  working: Working;
  mark: Mark;
  move?: MarkChange;
}

export interface MarkedAssignment extends MarkingTerms {
  column?: LmsColumn;
  students: Map<Pupil, Marked>;
}

interface MarkingOptions {
  overrules: Overrules;
  /** Makes these marks the ones that the next run's are compared with. */
  isRun: boolean;
}

/** Works out an assignment's marks from the record, the LMS's export and the adjustments. Nothing if it has none. */
export function markAssignment(
  book: Book,
  chapter: Chapter,
  plan: Plan,
  options: MarkingOptions,
): MarkedAssignment | undefined {
  const { spec, saved, adjustments } = chapter;
  const column = lmsColumn(spec, plan);
  saved.lmsPoints = column?.points ?? saved.lmsPoints;
  for (const pupil of book.pupils) {
    const cell = column?.cellOf(pupil);
    if (cell !== undefined && (cell || entryOf(pupil.person, spec)))
      noteCell(ensureEntry(pupil.person, spec), cell, pupil.moodle?.gradedAt);
  }
  const entries = book.pupils.flatMap(({ person }) => entryOf(person, spec) ?? []);
  const hasMarks = entries.some(
    ({ seen, carried, lmsCell }) => seen ?? carried ?? typeof cellGrade(lmsCell) === 'number',
  );
  const hasOverrides = [...adjustments.values()].some(({ mark }) => mark !== undefined && mark !== 'EX');
  const terms = (hasMarks || hasOverrides || plan.specs.includes(spec)) && termsOf(chapter, entries);
  if (!terms) return undefined;

  const students = new Map<Pupil, Marked>();
  const listed = new Set(plan.specs.includes(spec) ? book.pupilOf.values() : []);
  for (const pupil of book.pupils) {
    const adjustment = adjustments.get(pupil.person) ?? {};
    if (!entryOf(pupil.person, spec) && adjustment.mark === undefined && !listed.has(pupil)) continue;
    const entry = ensureEntry(pupil.person, spec);
    const hasOldTime = isTimeOutdated(entry, adjustment);
    const working = workOut(entry, hasOldTime ? { ...adjustment, handedIn: undefined } : adjustment, terms);
    noteOverride(entry, adjustment, working);
    const isOverruled =
      plan.specs.includes(spec) && working.grade !== undefined && options.overrules(pupil, entry);
    if (holdsAnothersMark(entry) && (isOverruled || wasSentByVersion1(entry, terms)))
      entry.sent.unshift(cellValue(entry.lmsCell));
    const mark = toMark(entry, adjustment, working, terms);
    const [last, grade, basis] = [entry.last, gradeOf(mark), basisOf(entry, working, mark, terms)];
    const move = last &&
      last.grade !== grade &&
      pupil.row && {
        student: pupil.student.name ?? shortName(pupil),
        assignment: spec.name,
        from: last.grade,
        to: grade,
        causes: causesOf(last.basis, basis, mark),
      };
    if (options.isRun && (entry.seen ?? entry.carried)) entry.last = { grade, basis };
    students.set(pupil, { pupil, entry, adjustment, hasOldTime, working, mark, ...(move && { move }) });
  }
  return { ...terms, column, students };
}

/** The mark of a hand-in that is not surely anyone's. It is in no record. */
export function markOfUnmatched(submission: SubmissionResult, terms: MarkingTerms, now: Date): Mark {
  const entry = {
    assignment: terms.spec.name,
    seen: { at: now.toISOString(), seed: 0, submission },
    sent: [],
  };
  return toMark(entry, {}, workOut(entry, {}, terms), terms);
}

function termsOf(
  { spec, saved: { lmsPoints } }: Chapter,
  entries: readonly MarkEntry[],
): MarkingTerms | undefined {
  // A grader's points may have changed since a kept result.
  const results = entries
    .flatMap(({ seen }) => seen ?? [])
    .sort((a, b) => b.at.localeCompare(a.at))
    .flatMap(({ submission }) => submission.katas);
  const katas = spec.katas.reduce(
    (sum, id) => sum + (results.find((kata) => kata.id === id)?.maxScore ?? 0),
    0,
  );
  const carried = entries.find((entry) => entry.carried)?.carried?.outOf;
  const outOf = spec.points ?? lmsPoints ?? (katas > 0 ? katas + rubricPoints(spec) : carried);
  if (outOf === undefined) return undefined;
  if (rubricPoints(spec) > outOf) {
    throw new UsageError(
      `The rubric of "${spec.name}" has ${rubricPoints(spec)} points, but the whole assignment has ${outOf}. The rubric's are a part of those, so lower them or raise "points".`,
    );
  }
  const due = spec.due?.latest;
  const written = entries.flatMap(({ seen, moodle }) => [
    seen?.submission.handedIn?.at,
    moodle?.due,
    moodle?.extension,
  ]);
  const orders = ordersOf(
    written.filter((text) => text !== undefined),
    due,
  );
  return { spec, outOf, lmsPoints, times: { zone: spec.zone, due, orders } };
}

/** Version 1 did not keep the scale on which it wrote Moodle's worksheet. */
function wasSentByVersion1({ last, lmsCell }: MarkEntry, terms: MarkingTerms): boolean {
  return (
    typeof last?.grade === 'number' && !last.basis && onLmsScale(last.grade, terms) === cellGrade(lmsCell)
  );
}
