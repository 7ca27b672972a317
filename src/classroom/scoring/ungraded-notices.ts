import type { Doubt } from '../../grading/results/mark-schema.ts';
import type { KataResult, SubmissionResult } from '../../grading/results/schema.ts';
import { nameList } from '../../reports/wording.ts';
import type { Plan } from '../course/plan.ts';
import { groupBy } from '../group-by.ts';
import { isBegun } from '../standing.ts';

const MOST_NAMES = 40;

/** Why each student who is still without a mark has none, and whose earlier result stands. `marked` is in the order of `graded`. */
export function ungradedNotices(
  graded: readonly SubmissionResult[],
  marked: readonly SubmissionResult[],
  { course }: Plan,
): string[] {
  const answers: Partial<Record<Doubt, string>> = {
    'group-unclear': course
      ? 'Say which for the assignment in the course file: "groups: true" to share, or "groups: false".'
      : 'Head that column of the roster "Team" to share, or "Section" not to.',
    'not-collected': 'Check the address and your access, then collect again.',
    'part-of-class': 'To give 0 to those who handed in nothing, grade the whole download.',
  };
  const isBlank = ({ marks = [] }: SubmissionResult): boolean =>
    marks.some(({ blank }) => blank === 'not-graded');
  const doubted = marked.filter((one) => one.unmarked && isBlank(one));
  const kept = marked.filter((one) => one.katas.some((kata) => one.kept?.includes(kata.id) && isBegun(kata)));
  const needsBrowser = ({ reason }: KataResult): boolean => reason === 'needs-browser';
  const isFault = (kata: KataResult): boolean => kata.status === 'error' && !needsBrowser(kata);
  const faulty = graded.filter(({ katas }) => katas.some(isFault));
  const waiting = graded.filter(({ katas }) => katas.some(needsBrowser));
  return [
    ...[...groupBy(doubted, ({ unmarked }) => unmarked)].map(([why, who]) =>
      [`Left blank, not 0: ${nameList(who, MOST_NAMES)}.`, why, who[0].doubt && answers[who[0].doubt]]
        .filter(Boolean)
        .join(' '),
    ),
    ...marked.flatMap((one, at) =>
      isBlank(one) ? unreadNotices(one, false) : one.kept ? unreadNotices(graded[at]!, true) : [],
    ),
    faulty.length > 0 &&
      `The grader itself failed on the work of ${nameList(faulty)}, which costs them nothing. Grade again to retry it. ${faulty[0]!.katas.find(isFault)!.message?.split('\n')[0]}`,
    waiting.length > 0 &&
      `Left blank, not 0: work of ${nameList(waiting)}. ${waiting[0]!.katas.find(needsBrowser)!.message}`,
    kept.length > 0 &&
      `An earlier run's result stands for ${nameList(kept)}, since this run did not see that work.`,
  ].filter((notice) => notice !== false);
}

function unreadNotices(
  { id, student, sharedFrom, unmarked, katas }: SubmissionResult,
  hasMark: boolean,
): string[] {
  const unread = unmarked ? [] : katas.filter((kata) => kata.unread);
  if (unread.length === 0) return [];
  const who = sharedFrom ?? (student?.name && student.name !== id ? `${student.name} (${id})` : id);
  if (unread.length === katas.length && unread.every(({ status }) => status === 'missing'))
    return [
      `${who} handed in nothing that could be graded${hasMark ? '' : ', so the mark is blank'}. ${cause(unread[0]!)}`,
    ];
  return [...groupBy(unread, cause)].map(
    ([message, alike]) =>
      `${who} has no ${hasMark ? 'new ' : ''}mark for ${alike.map((kata) => kata.id).join(', ')}. ${message}`,
  );
}

function cause({ message = '', reason }: KataResult): string {
  return reason === 'unfiled-work'
    ? `${message} To have it taken as one kata's work, grade that kata alone: --katas <id>, or an --assignment with no other.`
    : message;
}
