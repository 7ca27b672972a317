import type { Kata } from '../../grading/catalog/catalog.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { isEnvFile, isText } from '../../grading/intake/file-names.ts';
import { starterFiles } from '../../grading/intake/starter.ts';
import { COMMENTS_FILE, type WrittenReview } from '../../grading/pull-request/comments.ts';
import { type DiffLine, VERDICT_WORDS } from '../../grading/pull-request/diff-lines.ts';
import { placeAll, pointingAt } from '../../grading/pull-request/placed-comments.ts';
import { FAULTS_FILE, placesWords, type Planted, readPlanted } from '../../grading/pull-request/planted.ts';
import { readPullRequest } from '../../grading/pull-request/read-pull-request.ts';
import { clip } from '../../text/clip.ts';
import type { TaskReview } from '../review/task-review.ts';
import { copiedWords } from './copied-words.ts';
import { isScattered, outcomeOf } from './outcome.ts';
import { type ShownComment, shownComments, withDeadline } from './shown-comments.ts';

/** All that a scorecard says of a review of a pull request. It has no marks. */
export interface ReviewCard {
  id: string;
  title: string;
  outcome: string;
  /** Some of their words are those of the solution. */
  isCopied: boolean;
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
  /** Those that were commented on, or else the first. */
  places: DiffLine[][];
  comments: ShownComment[];
  /** Whether a comment was on it, in time, and among few enough. One that could not be read may have been. */
  pointed: 'yes' | 'scattered' | 'late' | 'no' | 'unknown';
}

export const JUDGE_THE_WORDS =
  'A review earns no points. "Pointed at" means only that a comment is on one of the fault\'s lines: read whether it says what is wrong. Another comment, or the summary, may name a fault too.';

const BY_CHANCE = 'So many lines have a comment that faults may be pointed at by chance. Go by the words.';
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
  const isChance = isScattered(comments, faults, lines);
  const copied = copiedWords(kata, now, [...faults, ...oddities], pullRequest);
  const pointedBy = (own: ShownComment[]): PlantedCard['pointed'] => {
    if (own.length === 0) return atHandIn.review?.unread.length === 0 ? 'no' : 'unknown';
    if (own.every(({ isLate }) => isLate)) return 'late';
    return isChance ? 'scattered' : 'yes';
  };
  const plantedCard = (one: Planted): PlantedCard => {
    const own = pointingAt(one, comments);
    const commented = one.places.filter((place) => own.some(({ on }) => place.includes(on!)));
    const places = own.length > 0 ? commented : one.places.slice(0, 1);
    return { ...one, where: placesWords(one), places, comments: own, pointed: pointedBy(own) };
  };
  const cards = { faults: faults.map(plantedCard), oddities: oddities.map(plantedCard) };
  const onPlanted = new Set([...cards.faults, ...cards.oddities].flatMap((card) => card.comments));
  const verdictOf = ({ verdict }: WrittenReview): string => (verdict ? VERDICT_WORDS[verdict] : '');
  return {
    id: kata.id,
    title: kata.title,
    outcome: outcomeOf(task, faults, lines),
    isCopied: copied.length > 0,
    cautions: [
      ...(atHandIn.message ? [atHandIn.message] : []),
      ...(planted ? [] : [noFaults(kata)]),
      ...(now.unread[0] ? [`${now.unread[0].why} What could not be read is shown as it was written.`] : []),
      ...(isChance ? [BY_CHANCE] : []),
      ...copied,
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

/** The review in a line, for a heading, a terminal or a table. */
export function outcomeSentence({ outcome, isCopied }: ReviewCard): string {
  return isCopied ? `${outcome} Some of the words are the solution's.` : outcome;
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
