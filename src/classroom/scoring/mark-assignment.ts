import type { Mark, Move } from '../../grading/results/mark-schema.ts';
import type { SubmissionResult } from '../../grading/results/schema.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { Adjustment } from '../course/adjustment.ts';
import type { Plan } from '../course/plan.ts';
import { ordersOf } from '../course/time.ts';
import { type Book, type Chapter, ensureEntry, entryOf, type Pupil } from '../record/open-book.ts';
import type { Entry } from '../record/record-file.ts';
import { shortName } from '../roster/row-names.ts';
import { cellGrade, cellValue, holdsAnothersMark, noteCell, onLmsScale } from './held.ts';
import { lmsColumn, type LmsColumn } from './lms-columns.ts';
import { basisOf, causesOf, gradeOf } from './moves.ts';
import { isTimeOutdated, noteOverride } from './note-adjustment.ts';
import type { Overrules } from './overrules.ts';
import { toMark } from './to-mark.ts';
import { rubricPoints, type Terms, type Working, workOut } from './work-out.ts';

/** One student's assignment, from the facts to the mark. */
export interface Marked {
  pupil: Pupil;
  entry: Entry;
  adjustment: Adjustment;
  /** The adjustment's "Handed in" was for an earlier upload. */
  hasOldTime: boolean;
  working: Working;
  mark: Mark;
  move?: Move;
}

export interface MarkedAssignment extends Terms {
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
  const { task, saved, adjustments } = chapter;
  const column = lmsColumn(task, plan);
  saved.lmsPoints = column?.points ?? saved.lmsPoints;
  for (const pupil of book.pupils) {
    const cell = column?.cellOf(pupil);
    if (cell !== undefined && (cell || entryOf(pupil.person, task)))
      noteCell(ensureEntry(pupil.person, task), cell, pupil.moodle?.gradedAt);
  }
  const entries = book.pupils.flatMap(({ person }) => entryOf(person, task) ?? []);
  const hasMarks = entries.some(
    ({ seen, carried, lmsCell }) => seen ?? carried ?? typeof cellGrade(lmsCell) === 'number',
  );
  const hasOverrides = [...adjustments.values()].some(({ mark }) => mark !== undefined && mark !== 'EX');
  const terms = (hasMarks || hasOverrides || plan.tasks.includes(task)) && termsOf(chapter, entries);
  if (!terms) return undefined;

  const students = new Map<Pupil, Marked>();
  const listed = new Set(plan.tasks.includes(task) ? book.pupilOf.values() : []);
  for (const pupil of book.pupils) {
    const adjustment = adjustments.get(pupil.person) ?? {};
    if (!entryOf(pupil.person, task) && adjustment.mark === undefined && !listed.has(pupil)) continue;
    const entry = ensureEntry(pupil.person, task);
    const hasOldTime = isTimeOutdated(entry, adjustment);
    const working = workOut(entry, hasOldTime ? { ...adjustment, handedIn: undefined } : adjustment, terms);
    noteOverride(entry, adjustment, working);
    const isOverruled =
      plan.tasks.includes(task) && working.grade !== undefined && options.overrules(pupil, entry);
    if (holdsAnothersMark(entry) && (isOverruled || wasSentByVersion1(entry, terms)))
      entry.sent.unshift(cellValue(entry.lmsCell));
    const mark = toMark(entry, adjustment, working, terms);
    const [last, grade, basis] = [entry.last, gradeOf(mark), basisOf(entry, working, mark, terms)];
    const move = last &&
      last.grade !== grade &&
      pupil.row && {
        student: pupil.student.name ?? shortName(pupil),
        assignment: task.name,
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
export function markOfUnmatched(submission: SubmissionResult, terms: Terms, now: Date): Mark {
  const entry = {
    assignment: terms.task.name,
    seen: { at: now.toISOString(), seed: 0, submission },
    sent: [],
  };
  return toMark(entry, {}, workOut(entry, {}, terms), terms);
}

function termsOf({ task, saved: { lmsPoints } }: Chapter, entries: readonly Entry[]): Terms | undefined {
  // A grader's points may have changed since a kept result.
  const results = entries
    .flatMap(({ seen }) => seen ?? [])
    .sort((a, b) => b.at.localeCompare(a.at))
    .flatMap(({ submission }) => submission.katas);
  const katas = task.katas.reduce(
    (sum, id) => sum + (results.find((kata) => kata.id === id)?.maxScore ?? 0),
    0,
  );
  const carried = entries.find((entry) => entry.carried)?.carried?.outOf;
  const outOf = task.points ?? lmsPoints ?? (katas > 0 ? katas + rubricPoints(task) : carried);
  if (outOf === undefined) return undefined;
  if (rubricPoints(task) > outOf) {
    throw new UsageError(
      `The rubric of "${task.name}" has ${rubricPoints(task)} points, but the whole assignment has ${outOf}. The rubric's are a part of those, so lower them or raise "points".`,
    );
  }
  const due = task.due?.latest;
  const written = entries.flatMap(({ seen, moodle }) => [
    seen?.submission.handedIn?.at,
    moodle?.due,
    moodle?.extension,
  ]);
  const orders = ordersOf(
    written.filter((text) => text !== undefined),
    due,
  );
  return { task, outOf, lmsPoints, times: { zone: task.zone, due, orders } };
}

/** Version 1 did not keep the scale on which it wrote Moodle's worksheet. */
function wasSentByVersion1({ last, lmsCell }: Entry, terms: Terms): boolean {
  return (
    typeof last?.grade === 'number' && !last.basis && onLmsScale(last.grade, terms) === cellGrade(lmsCell)
  );
}
