import type { Kata } from '../../grading/catalog/catalog.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { isEnvFile, isText } from '../../grading/intake/file-names.ts';
import { starterFiles } from '../../grading/intake/starter.ts';
import { COMMENTS_FILE, type WrittenReview } from '../../grading/pull-request/comments.ts';
import { type DiffLine, VERDICT_WORDS } from '../../grading/pull-request/diff-lines.ts';
import { placeAll, pointingAt } from '../../grading/pull-request/placed-comments.ts';
import { FAULTS_FILE, placesWords, type Planted, readPlanted } from '../../grading/pull-request/planted.ts';
import { readPullRequest } from '../../grading/pull-request/read-pull-request.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { counted } from '../../reports/wording.ts';
import { clip } from '../../text/clip.ts';
import type { TaskReview } from '../review/task-review.ts';
import { copiedWords } from './copied-words.ts';
import { type ShownComment, shownComments, withDeadline } from './shown-comments.ts';

/** All that a scorecard says of a review of a pull request. It has no marks. */
export interface ReviewCard {
  id: string;
  title: string;
  /** Such as "pointed at 3 of 5 faults, with 9 comments": by the deadline, where that is known. */
  outcome: string;
  /** The same at hand-in, where it differs. */
  later?: string;
  cautions: string[];
  verdict: string;
  summary: string;
  faults: PlantedCard[];
  oddities: PlantedCard[];
  others: ShownComment[];
  /** What could not be read as comments, and the candidate's other files. */
  loose: { name: string; text: string }[];
  questions: Kata['followUps'];
}

export interface PlantedCard extends Pick<Planted, 'title' | 'why' | 'severity'> {
  where: string;
  /** The place that was commented on, or else the first. */
  lines: DiffLine[];
  comments: ShownComment[];
  /** Whether a comment was on it, and in time. One that could not be read may have been. */
  pointed: 'yes' | 'late' | 'no' | 'unknown';
}

export const JUDGE_THE_WORDS =
  'A review earns no points. "Pointed at" means only that a comment is on one of the fault\'s lines: read whether it says what is wrong. Another comment, or the summary, may name a fault too.';

const LONGEST_LOOSE = 10_000;
const NO_REVIEW: WrittenReview = { summary: '', comments: [], unread: [] };

export function reviewCard(task: TaskReview): ReviewCard {
  const { kata, atHandIn, atDeadline = atHandIn } = task;
  const pullRequest = readPullRequest(kata);
  const { lines } = pullRequest;
  const planted = readPlanted(kata, pullRequest);
  const { faults = [], oddities = [] } = planted ?? {};
  const [then, now] = [atDeadline.review ?? NO_REVIEW, atHandIn.review ?? NO_REVIEW];
  const comments = shownComments(placeAll(now.comments, lines), placeAll(then.comments, lines));
  const isWhole = atHandIn.review?.unread.length === 0;
  const plantedCard = (one: Planted): PlantedCard => {
    const own = pointingAt(one, comments);
    return {
      title: one.title,
      why: one.why,
      severity: one.severity,
      where: placesWords(one),
      lines: one.places.find((place) => own.some(({ on }) => place.includes(on!))) ?? one.places[0]!,
      comments: own,
      pointed: own.some(({ isLate }) => !isLate)
        ? 'yes'
        : own.length > 0
          ? 'late'
          : isWhole
            ? 'no'
            : 'unknown',
    };
  };
  const cards = { faults: faults.map(plantedCard), oddities: oddities.map(plantedCard) };
  const onPlanted = new Set([...cards.faults, ...cards.oddities].flatMap((card) => card.comments));
  const [outcome, later] = [outcomeOf(atDeadline, faults, lines), outcomeOf(atHandIn, faults, lines)];
  const verdictOf = ({ verdict }: WrittenReview): string => (verdict ? VERDICT_WORDS[verdict] : '');
  return {
    id: kata.id,
    title: kata.title,
    outcome,
    later: later === outcome ? undefined : later,
    cautions: [
      ...(atHandIn.message ? [atHandIn.message] : []),
      ...(planted ? [] : [noFaults(kata)]),
      ...(now.unread[0] ? [`${now.unread[0].why} What could not be read is shown as it was written.`] : []),
      ...scattered(comments, faults, lines),
      ...copiedWords(kata, now, [...faults, ...oddities], pullRequest),
      ...(task.atDeadline ? [] : ['It is not known which comments were written in time.']),
      ...(atHandIn.notes ?? []),
    ],
    verdict: withDeadline(verdictOf(now), verdictOf(then)),
    summary: withDeadline(now.summary, then.summary),
    ...cards,
    others: comments.filter((comment) => !onPlanted.has(comment)),
    loose: looseTexts(task, now).map(({ name, text }) => ({ name, text: clip(text, LONGEST_LOOSE) })),
    questions: kata.followUps,
  };
}

/** For a terminal or a table: the outcome, with what changed after the deadline. */
export function outcomeSentence({ outcome, later }: ReviewCard): string {
  const sentence = later ? `by the deadline, ${outcome}. At hand-in, ${later}.` : `${outcome}.`;
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

function outcomeOf({ review, untouched }: KataResult, faults: Planted[], lines: DiffLine[]): string {
  if (!review) return 'no review could be read';
  if (untouched) return 'not started';
  const comments = placeAll(review.comments, lines);
  const isDamaged = review.unread.length > 0;
  if (isDamaged && comments.length === 0)
    return `their ${COMMENTS_FILE} is damaged, so no comments were counted`;
  const count =
    counted(comments.length, 'comment') + (isDamaged ? ` read from a damaged ${COMMENTS_FILE}` : '');
  if (faults.length === 0) return count;
  const pointed = faults.filter((fault) => pointingAt(fault, comments).length > 0).length;
  const chance = scattered(comments, faults, lines).length > 0 ? ', so many that hits say little' : '';
  return `pointed at ${pointed} of ${counted(faults.length, 'fault')}, with ${count}${chance}`;
}

/** With comments on a tenth of the lines, a fault of seven lines is more often hit than not. */
function scattered(comments: readonly { on?: DiffLine }[], faults: Planted[], lines: DiffLine[]): string[] {
  const count = new Set(comments.flatMap(({ on }) => on ?? [])).size;
  if (faults.length === 0 || count <= Math.max(lines.length / 10, faults.length * 3)) return [];
  return [
    `There are comments on ${count} of the diff's ${lines.length} lines, so faults may be pointed at by chance. Go by the words.`,
  ];
}

function noFaults({ id }: Kata): string {
  return `There is no solutions/${id}/${FAULTS_FILE} here, so the comments are not set beside the faults. Review from a clone, or from a workspace made by "kata init --solutions".`;
}

function looseTexts({ kata, work }: TaskReview, { unread }: WrittenReview): ReviewCard['loose'] {
  const others = [...('files' in work ? work.files : [])].filter(
    ([name]) => name !== COMMENTS_FILE && isText(name) && !isEnvFile(name) && !starterFiles(kata).has(name),
  );
  return [
    ...unread.map(({ why, text }) => ({ name: why, text })),
    ...others.map(([name, bytes]) => ({ name, text: decodeText(bytes) })),
  ];
}
