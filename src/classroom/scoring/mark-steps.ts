import type { Blank, Mark } from '../../grading/results/mark-schema.ts';
import { counted } from '../../reports/wording.ts';
import { timeWords } from '../course/time.ts';
import type { MarkEntry } from '../record/record-file.ts';
import { twoPlaces } from './two-places.ts';
import type { MarkingTerms, Working } from './work-out.ts';

const ASK = 'so your teacher will settle the mark.';
const NO_MARK: Record<Blank, string> = {
  'not-graded': `The grader could not grade all of this, ${ASK}`,
  'not-due': 'There is no mark yet, since there was still time when the class was graded.',
  'not-assigned': 'The gradebook does not list this assignment for you, so it has no mark.',
  'late-by-unknown': `Canvas marks it late, but not by how much, ${ASK}`,
  'time-unclear': `It is not clear when it came, ${ASK}`,
  'zone-unknown': `It came close to a deadline, ${ASK}`,
  'history-rewritten': `Its commits were made again later, as a rebase does, ${ASK}`,
  'rubric-open': 'There is no mark until your teacher has given the rest of the points.',
  'held-as-text': 'Your mark is the one in the gradebook.',
};

/** How a mark was reached, in sentences for the student. */
export function markSteps(
  mark: Omit<Mark, 'steps'>,
  working: Working,
  entry: MarkEntry,
  terms: MarkingTerms,
): string[] {
  if (mark.excused) return ['You are excused from this assignment.'];
  const { outOf, spec } = terms;
  const isSet = mark.overridden ?? mark.heldByLms;
  const completeAt = spec.lms?.completeAt;
  return [
    ...(mark.blank === 'not-assigned' ? [] : workSteps(working, entry, terms, Boolean(isSet))),
    mark.blank && NO_MARK[mark.blank],
    mark.overridden && `Your teacher set the mark to ${working.override} of ${outOf}.`,
    mark.heldByLms && !mark.blank && `The mark is the one in the gradebook: ${mark.points} of ${outOf}.`,
    completeAt !== undefined &&
      mark.points !== undefined &&
      !mark.heldByLms &&
      `It takes ${completeAt}% to be complete, so this is ${mark.points > 0 ? 'complete' : 'incomplete'}.`,
  ].filter((step) => typeof step === 'string');
}

function workSteps(
  working: Working,
  { seen, carried }: MarkEntry,
  terms: MarkingTerms,
  isSet: boolean,
): (string | false)[] {
  const { katas, rubric, sum, blank } = working;
  if (carried) return ['This mark is from an earlier run.'];
  if (blank === 'not-due') return [!isSet && dueWords(working, terms, true)];
  if (!seen || katas.length === 0) return [];
  const { absent, team } = seen.submission;
  const parts = [
    ...(absent ? [] : katas).map(
      ({ kata, gained, worth }) =>
        `${kata.title}: ${kata.score} of ${kata.maxScore} from the grader, which counts as ${twoPlaces(gained)} of ${twoPlaces(worth)}.`,
    ),
    ...rubric.flatMap(({ name, points, outOf }) =>
      points === undefined ? [] : `${name}: ${points} of ${outOf} from your teacher.`,
    ),
  ];
  return [
    Boolean(absent) && !isSet && 'Nothing was handed in.',
    Boolean(team) && "Your group's hand-in was graded.",
    ...parts,
    parts.length > 1 && sum !== undefined && `Together, ${sum} of ${terms.outOf}.`,
    lateWords(working, terms, Boolean(seen.submission.late)),
  ];
}

function lateWords(working: Working, terms: MarkingTerms, isFlagged: boolean): string | false {
  const { lateness, computed } = working;
  const { late, lms, zone } = terms.spec;
  const due = dueWords(working, terms, false);
  if (lateness?.kind === 'settled' ? lateness.days !== 0 && lms?.latePolicy : isFlagged && lms?.latePolicy)
    return "If it was late, the gradebook's own late policy takes points off this mark.";
  if (!due || !lateness) return false;
  if (lateness.kind === 'open') return due;
  if (lateness.kind === 'untimed') return Boolean(late) && `${due} Nothing was taken off for lateness.`;
  const { percent, days, came } = lateness;
  const leaves = computed === undefined ? '' : ` and leaves ${computed}`;
  const cost = percent > 0 ? `takes ${percent}% off${leaves}` : 'costs nothing';
  const verdict = days === 0 ? 'on time' : days && `${counted(days, 'day')} late, which ${cost}`;
  if (!verdict) return percent > 0 && `${due} It came late, which ${cost}.`;
  return `${due} It came ${came ? `${timeWords(came, zone)}: ` : ''}${verdict}.`;
}

function dueWords({ deadline }: Working, { spec }: MarkingTerms, isOpen: boolean): string | false {
  if (!deadline || deadline.when.earliest !== deadline.when.latest) return false;
  const start = deadline.isExtension
    ? `Your extension ${isOpen ? 'runs' : 'ran'} until`
    : `It ${isOpen ? 'is' : 'was'} due`;
  return `${start} ${timeWords(deadline.when, spec.zone)}.`;
}
