import type { Blank } from '../../grading/results/mark-schema.ts';
import { joinNames, nameList } from '../../reports/wording.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import type { Plan } from '../course/plan.ts';
import { offsetIn, TIME_EXAMPLE, timeWords } from '../course/time.ts';
import type { ImportColumn } from '../gradebooks/import-columns.ts';
import { shortName } from '../roster/row-names.ts';
import { cellGrade, holdsAnothersMark, NOT_ASSIGNED, onLmsScale } from './held.ts';
import type { Marked, MarkedAssignment } from './mark-assignment.ts';
import { gradeOf } from './moves.ts';

const MOST_NAMES = 40;
const GIVE_TIME = `Give the day and the time under "Handed in" in the adjustments. ${TIME_EXAMPLE}.`;

/** Each is answered by one line. */
const QUESTIONS: Partial<Record<Blank, (names: string, hasCourse: boolean) => string>> = {
  'late-by-unknown': (names) =>
    `How late was ${names}? Canvas does not say, so the mark is blank. ${GIVE_TIME}`,
  'time-unclear': (names) =>
    `Was ${names} late? The time, or the extension, is missing or can be read in two ways, so the mark is blank. ${GIVE_TIME}`,
  'zone-unknown': (names) =>
    `Where is the due time? It decides whether ${names} was late, so the mark is blank. Add a line to the course file, such as timeZone: America/New_York`,
  'history-rewritten': (names, hasCourse) =>
    `Was ${names} on time? The commits were written before the deadline but made again after it, as by a rebase, so the mark is blank. ${hasCourse ? GIVE_TIME : 'If so, collect again with a later --before.'}`,
  'rubric-open': (names) =>
    `The rubric's points are still to give for ${names}. Use kata mark, or the adjustments.`,
};

/** What a teacher must know of an assignment of this run. */
export function assignmentNotices(
  assignment: MarkedAssignment,
  { clashes }: ImportColumn,
  plan: Plan,
): string[] {
  const { spec, outOf } = assignment;
  const { course, roster } = plan;
  const about = listing(assignment);
  const lms = roster?.worksheet || roster?.gradeColumns[0]?.isMoodle ? 'Moodle' : 'Canvas';
  const ours = ({ working }: Marked): number | string =>
    working.grade === undefined ? 'no mark' : onLmsScale(working.grade, assignment);
  // The LMS's own late policy lowered what we sent, and we would send the same again.
  const isDeducted = (one: Marked): boolean =>
    Boolean(spec.lms?.latePolicy && one.entry.seen?.submission.late && one.entry.sent.at(-1) === ours(one));
  return [
    ...(course ? termsNotices(assignment, plan) : []),
    about(
      (one) => one.mark.heldByLms && !one.mark.excused && !isDeducted(one),
      (names) =>
        `${lms} has marks that kata did not give, so the import leaves them alone: ${names}. To replace one, ${course ? 'give a Mark in the adjustments, or ' : ''}run again with --overrule NAME. For all whose work was graded, use --overrule all.`,
      (one) => `${one.entry.lmsCell} there, ${ours(one)} here`,
    ),
    about(
      (one) =>
        holdsAnothersMark({ ...one.entry, override: undefined }) &&
        !one.mark.heldByLms &&
        cellGrade(one.entry.lmsCell) !== ours(one),
      (names) => `Your Mark in the adjustments replaces the one in ${lms} for ${names}.`,
      (one) => `${one.entry.lmsCell} becomes ${ours(one)}`,
    ),
    about(
      ({ entry }) => NOT_ASSIGNED.test(entry.lmsCell ?? ''),
      (names) =>
        `It is not assigned to ${names} (N/A in Canvas), so the import leaves them out. To give a mark, assign it there and export again.`,
    ),
    about(
      ({ mark, entry }) => mark.blank && !mark.heldByLms && cellGrade(entry.lmsCell) !== undefined,
      (names) =>
        `An import never clears a mark, so ${lms} keeps an earlier one for ${names}, who now has none here.`,
      ({ entry }) => entry.lmsCell!,
    ),
    ...clashes.map(
      (members) =>
        `The LMS keeps one mark for the whole group of ${nameList(members)}, and theirs may differ, so the import leaves them out. Give the group one mark, or have the LMS grade each member apart and set lms: { oneMarkPerGroup: false }`,
    ),
    ...Object.entries(QUESTIONS).map(([blank, question]) =>
      about(
        ({ mark }) => mark.blank === blank,
        (names) => question(names, course !== undefined),
      ),
    ),
    about(
      ({ entry, working }) => entry.moodle?.isDraft && working.override === undefined,
      (names) => `Moodle has only a draft, never submitted, from ${names}. It was graded as it stands.`,
    ),
    about(
      ({ working, mark, entry }) =>
        spec.late &&
        working.lateness?.kind === 'untimed' &&
        mark.points &&
        !mark.overridden &&
        !mark.heldByLms &&
        !entry.seen?.submission.canvasAttachment,
      (names) => `The hand-in's time is not known for ${names}, so nothing was taken off for lateness.`,
    ),
    about(
      ({ entry, adjustment, mark }) =>
        spec.lms?.latePolicy &&
        entry.seen?.submission.late &&
        !mark.heldByLms &&
        (mark.overridden ?? adjustment.due),
      (names) =>
        `The LMS's late policy knows nothing of your adjustment for ${names}. Change the due time or the late status there.`,
    ),
    about(
      ({ mark }) => !mark.heldByLms && (mark.points ?? 0) > outOf,
      (names) => `The mark is above ${outOf} for ${names}. Moodle skips such a mark.`,
    ),
    about(
      ({ hasOldTime, mark }) => hasOldTime && spec.late && !mark.overridden,
      (names) =>
        `"Handed in" was given for an earlier upload from ${names}, so it does not count. Give the new one's time, or remove it.`,
    ),
    carried(assignment, () => true),
    overtaken(assignment),
  ].filter((notice) => typeof notice === 'string');
}

/** The same for one that this run did not grade. */
export function earlierNotices(assignment: MarkedAssignment): string[] {
  const isUnsent = ({ mark, entry }: Marked): unknown => {
    const own = gradeOf(mark);
    const grade = own === undefined ? undefined : onLmsScale(own, assignment);
    return (
      grade !== undefined &&
      !mark.heldByLms &&
      entry.last &&
      ![entry.sent.at(-1), cellGrade(entry.lmsCell)].includes(grade)
    );
  };
  return [
    listing(assignment)(
      isUnsent,
      (names) => `No import file has the present mark of ${names}. To get one, grade that assignment again.`,
    ),
    carried(assignment, ({ adjustment: { due, handedIn, rubric } }) => due ?? handedIn ?? rubric?.size),
    overtaken(assignment),
  ].filter((notice) => typeof notice === 'string');
}

function carried(assignment: MarkedAssignment, matters: (one: Marked) => unknown): string | false {
  return listing(assignment)(
    (one) =>
      one.entry.carried && !one.mark.overridden && !one.mark.heldByLms && !one.mark.excused && matters(one),
    (names) =>
      `An earlier version of kata saved only the final mark of ${names}. To have it follow a changed time, rubric or Mark, grade that work again.`,
  );
}

function overtaken(assignment: MarkedAssignment): string | false {
  return listing(assignment)(
    ({ working: { computed, override }, entry }) =>
      typeof computed === 'number' &&
      typeof override === 'number' &&
      computed > override &&
      computed > (entry.override?.computed ?? -1),
    (names) =>
      `A regrade has overtaken your Mark for ${names}. Yours still counts. To use the new one, remove yours from the adjustments.`,
    ({ working }) => `yours is ${working.override}, and the work now earns ${working.computed}`,
  );
}

function termsNotices(
  { spec, outOf, lmsPoints, column, students }: MarkedAssignment,
  { course, roster }: Plan,
): (string | false | undefined)[] {
  const { name, due, zone } = spec;
  const titles = roster?.gradeColumns.flatMap(({ title, isMoodle }) => (isMoodle ? [] : title)) ?? [];
  const hasLocalTime = [...students.values()].some(({ entry }) => {
    const at = entry.seen?.submission.handedIn?.at;
    return at !== undefined && offsetIn(at) === undefined;
  });
  return [
    titles.length > 0 &&
      !column &&
      `The gradebook has no such column, so Canvas will propose a new assignment.${didYouMean(name, titles)}`,
    lmsPoints !== undefined &&
      lmsPoints !== outOf &&
      `It has ${outOf} points here and ${lmsPoints} in the LMS, so the import's marks are scaled to ${lmsPoints}.`,
    column?.isGradebooks &&
      !lmsPoints &&
      `The gradebook gives no points for it, so its marks are out of ${outOf}. If the LMS has another maximum, set "points" in the course file.`,
    due &&
      due.latest > Date.now() &&
      `It is not due until ${timeWords(due, zone)}, so those who have not begun have no mark yet.`,
    due &&
      zone !== undefined &&
      !course?.timeZone &&
      hasLocalTime &&
      `Times with no offset were read with that of "due". If they are elsewhere, set timeZone in the course file.`,
  ];
}

/** Makes a notice about the students who pass a test, if any do. */
type Listing = (
  test: (one: Marked) => unknown,
  words: (names: string) => string,
  detail?: (one: Marked) => string,
) => string | false;

function listing({ students }: MarkedAssignment): Listing {
  return (test, words, detail) => {
    const names = [...students.values()]
      .filter((one) => one.pupil.row && test(one))
      .map(
        (one) =>
          (one.pupil.student.name ?? one.entry.seen?.submission.id ?? shortName(one.pupil)) +
          (detail ? ` (${detail(one)})` : ''),
      );
    return names.length > 0 && words(joinNames(names, MOST_NAMES));
  };
}
