import type { Mark } from '../../grading/results/mark-schema.ts';
import type { KataResult, SubmissionResult } from '../../grading/results/schema.ts';
import { counted, isUnmarked, isUnstarted } from '../../reports/wording.ts';
import type { Adjustment } from './read-adjustments.ts';
import type { Task } from './read-course.ts';
import { readTime, timeWords } from './time.ts';

export interface Marking {
  task: Task;
  outOf: number;
  adjustment: Adjustment;
  /** The LMS's gradebook says so. */
  isExcused: boolean;
  now: Date;
}

const DAY = 24 * 60 * 60 * 1000;

export function twoPlaces(points: number): number {
  return Math.round(points * 100 + 1e-9) / 100;
}

/** One student's mark for one assignment, with each step that led to it. */
export function markOf(submission: SubmissionResult, marking: Marking): Mark {
  const { task, outOf, adjustment, isExcused } = marking;
  const graded = gradedMark(submission, marking);
  const mark: Mark = { assignment: task.name, ...graded, comment: adjustment.comment };
  if (typeof adjustment.mark === 'number') {
    const step = `The teacher set the mark to ${adjustment.mark} of ${outOf}.`;
    return { ...mark, points: twoPlaces(adjustment.mark), overridden: true, steps: [...mark.steps, step] };
  }
  if (adjustment.mark !== 'EX' && !isExcused) return mark;
  return { ...mark, points: undefined, excused: true, steps: ['Excused from this assignment.'] };
}

function gradedMark(
  submission: SubmissionResult,
  marking: Marking,
): Pick<Mark, 'points' | 'earned' | 'daysLate' | 'steps'> {
  const { task, outOf, adjustment, now } = marking;
  const katas = submission.katas.filter(({ id }) => task.katas.includes(id));
  const ungraded = katas.filter(isUnmarked);
  if (ungraded.length > 0) {
    return {
      steps: [
        `The grader gave no mark, since it could not grade ${ungraded.map(({ title }) => title).join(', ')}.`,
      ],
    };
  }
  const begun = katas.filter((kata) => kata.status !== 'missing' && !isUnstarted(kata));
  if (begun.length === 0 && adjustment.due && adjustment.due > now) {
    return { steps: [`No mark yet: the extension runs until ${timeWords(adjustment.due, task.zone)}.`] };
  }
  if (submission.absent) return { points: 0, earned: 0, steps: ['Nothing was handed in.'] };

  const weightOf = ({ id, maxScore }: KataResult): number =>
    task.weights ? (task.weights[id] ?? 1) : maxScore;
  const worth = (kata: KataResult): number =>
    (outOf * weightOf(kata)) / katas.reduce((sum, one) => sum + weightOf(one), 0);
  const gained = (kata: KataResult): number => (worth(kata) * kata.score) / (kata.maxScore || 1);
  const earned = twoPlaces(katas.reduce((sum, kata) => sum + gained(kata), 0));
  const steps = [
    ...(submission.sharedFrom ? [`The group's hand-in was graded: ${submission.sharedFrom}.`] : []),
    ...katas.map(
      (kata) =>
        `${kata.title}: ${kata.score} of ${kata.maxScore} from the grader, which counts as ${twoPlaces(gained(kata))} of ${twoPlaces(worth(kata))}.`,
    ),
    ...(katas.length > 1 ? [`Together, ${earned} of ${outOf}.`] : []),
  ];
  const due = adjustment.due ?? task.due;
  if (!due || begun.length === 0) return { points: earned, earned, steps };

  const dueWords = `${adjustment.due ? 'The extension ran until' : 'It was due'} ${timeWords(due, task.zone)}.`;
  const handedIn = adjustment.handedIn ?? handInTime(submission, begun, task);
  if (!handedIn) {
    const unknown = submission.late
      ? 'Canvas marks it late, but not by how much'
      : submission.canvasAttachment
        ? 'Canvas does not mark it late'
        : 'The time of the hand-in is not known';
    return { points: earned, earned, steps: [...steps, `${dueWords} ${unknown}, so nothing was taken off.`] };
  }
  const daysLate = Math.max(0, Math.ceil((handedIn.getTime() - due.getTime()) / DAY));
  const percent = twoPlaces(
    Math.min(daysLate * (task.late?.percentPerDay ?? 0), task.late?.mostPercent ?? 100),
  );
  const points = twoPlaces(earned * (1 - percent / 100));
  const cost = percent > 0 ? `which takes ${percent}% off and leaves ${points}` : 'which costs nothing';
  const verdict = daysLate === 0 ? 'on time' : `${counted(daysLate, 'day')} late, ${cost}`;
  return {
    points,
    earned,
    daysLate,
    steps: [...steps, `${dueWords} It came ${timeWords(handedIn, task.zone)}: ${verdict}.`],
  };
}

/** In a repository, when the last of these katas changed. */
function handInTime(
  { handedIn }: SubmissionResult,
  katas: readonly KataResult[],
  { zone }: Task,
): Date | undefined {
  if (!handedIn) return undefined;
  const latest = Math.max(
    ...katas.map(({ id }) => readTime(handedIn.katas?.[id] ?? handedIn.at, zone)?.getTime() ?? NaN),
  );
  return Number.isNaN(latest) ? undefined : new Date(latest);
}
