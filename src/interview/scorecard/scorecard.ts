import { hasEdgeCheck } from '../../grading/catalog/edge-checks.ts';
import { isText } from '../../grading/intake/file-names.ts';
import { starterFiles } from '../../grading/intake/starter.ts';
import { toWork } from '../../grading/intake/to-work.ts';
import { COMMENTS_FILE } from '../../grading/pull-request/comments.ts';
import type { CheckResult, KataResult } from '../../grading/results/schema.ts';
import { judgesSentence } from '../../reports/judging.ts';
import { counted, placeWords, statusWords } from '../../reports/wording.ts';
import { clip } from '../../text/clip.ts';
import { diffWork, type FileDiff } from '../../student/progress/diff-work.ts';
import { dateText, durationText, MINUTE } from '../clock.ts';
import type { Lead } from '../leads/find-leads.ts';
import { type ReviewCard, reviewCard } from '../pull-request/review-card.ts';
import type { Review } from '../review/review.ts';
import type { TaskReview } from '../review/task-review.ts';
import { followUps, type SuggestedQuestion } from './follow-ups.ts';
import { type Column, COLUMNS, type MarkRow, markRow } from './marks.ts';
import { type PapersCard, papersCard } from './papers-card.ts';
import { type ReplayCard, replayCard } from './replay-card.ts';
import { mendedLate, type RuleRow, ruleRows } from './rule-rows.ts';
import { brief, shorten } from './shorten.ts';
import { type TaskTimeline, taskTimeline } from './task-timeline.ts';
import { termsText } from './terms-text.ts';

/** All that a scorecard says. The HTML and the Markdown only lay it out. */
export interface Scorecard {
  candidate: string;
  title: string;
  /** The terms, the date, the seed and who judged. */
  facts: string;
  /** Where the terms come from. It is empty where they are the hand-in's claim, which is the first caution. */
  origin: string;
  minutes?: number;
  /** Whether it was pairing, with no time limit. */
  isLive: boolean;
  /** The company's policy on AI assistants. It is empty where the pack stated none. */
  policy: string;
  papers: PapersCard;
  total: MarkRow;
  /** When the work was handed in, against the deadline. */
  timing: string;
  /** When the marks were taken. Work that was handed in on time has nothing else to show for the deadline. */
  columns: Column[];
  cautions: string[];
  /** About the machine that reviewed, and so the same for every candidate. */
  notices: string[];
  kinds: MarkRow[];
  skills: MarkRow[];
  leads: Lead[];
  /** Those that have points. */
  tasks: TaskCard[];
  reviews: ReviewCard[];
  /** Absent where there is no record. Times are milliseconds from the start. */
  timeline?: { deadline?: number; handedIn?: number; tasks: TaskTimeline[] };
}

export interface TaskCard {
  id: string;
  /** Labelled with the kata's title and status. */
  total: MarkRow;
  title: string;
  /** With its failures' replays. */
  atHandIn: KataResult;
  /** Why the work could not be graded in full. */
  problems: string[];
  /** The checks that passed only after the deadline, as they went then. */
  mended: CheckResult[];
  rules: RuleRow[];
  questions: SuggestedQuestion[];
  /** The paths of the files that have a diff. */
  changed: string[];
  diffs: FileDiff[];
  /** Said in place of the diffs when there are none. */
  noDiff: string;
  replay?: ReplayCard;
}

const NO_SKILL = 'General';

export const FORGEABLE =
  "The timeline is the candidate's own record, and can be forged. So can the choice of files at the deadline, " +
  "which rests on it. Every mark was worked out again here, with the interviewer's graders.";
export const LEGEND =
  '✓ every check passed, ✗ a check failed, ○ none failed, but not all were reached. ' +
  'Numbers are points; a mark alone is for checks that are worth none.';

export function scorecard(review: Review, notices: string[] = []): Scorecard {
  const { tasks: all, minutes, timeline, leads } = review;
  const tasks = all.filter(({ kata }) => !kata.pullRequest);
  const candidate = clip(review.candidate, 100);
  const deadline = minutes === undefined ? undefined : minutes * MINUTE;
  const isEarly =
    deadline !== undefined &&
    (timeline?.handedIn ?? Infinity) <= deadline &&
    all.every(({ atDeadline, atHandIn }) => atDeadline === atHandIn);
  // Guards have their rule's row. Among the skills they would be many rows with no points.
  const specs = tasks.flatMap(({ kata }) => kata.checks).filter(({ guard }) => !guard);
  const isLive = review.live === true && minutes === undefined;
  const allowed = isLive
    ? ', live, with no time limit'
    : minutes === undefined
      ? ''
      : ` in ${counted(minutes, 'minute')}`;
  const cards = tasks.map((task) => taskCard(task, deadline));
  const started = timeline ? ` Started ${dateText(timeline.startedAt)}.` : '';
  const judges = judgesSentence(tasks.map(({ atHandIn }) => atHandIn));
  return {
    candidate,
    title: `Scorecard: ${candidate}`,
    facts:
      `${counted(all.length, 'task')}${allowed}.${started} Reviewed ${dateText(review.reviewedAt)} with seed ${review.seed}. ${judges}`.trim(),
    origin: `${termsText(review, 'record')} ${termsText(review, 'flag')}`.trim(),
    minutes,
    isLive,
    policy: policyText(review),
    papers: papersCard(
      review.papers,
      new Set([...cards.flatMap(({ changed }) => changed), ...all.flatMap(shownInReview)]),
    ),
    total: markRow('Total', tasks, () => true),
    timing: timing(review),
    columns: isEarly || isLive ? COLUMNS.slice(1) : COLUMNS,
    cautions: [termsText(review, 'hand-in'), ...review.cautions].filter(Boolean).map(brief),
    notices,
    kinds: [
      markRow('Basic, which the candidate saw', tasks, ({ edge, guard }) => !edge && !guard),
      ...(hasEdgeCheck(specs)
        ? [markRow('Edge cases, held back', tasks, ({ edge, guard }) => edge && !guard)]
        : []),
    ],
    skills: [...new Set(specs.map(({ skill = NO_SKILL }) => skill))].map((name) =>
      markRow(name, tasks, ({ skill = NO_SKILL, guard }) => skill === name && !guard),
    ),
    leads,
    tasks: cards,
    reviews: all.filter(({ kata }) => kata.pullRequest).map(reviewCard),
    timeline: timeline && {
      deadline,
      handedIn: timeline.handedIn,
      tasks: tasks.map(taskTimeline),
    },
  };
}

function taskCard(task: TaskReview, deadline: number | undefined): TaskCard {
  const { kata, work, atHandIn, atDeadline = atHandIn } = task;
  const problemOf = ({ message, location }: KataResult): string[] =>
    message === undefined ? [] : [brief(message + (location ? ` (${placeWords(location)})` : ''))];
  const earlier = atDeadline.message === atHandIn.message ? [] : problemOf(atDeadline);
  const isUnstarted = atDeadline.untouched && !atHandIn.untouched;
  // The starter's failures would explain nothing.
  const explained = isUnstarted ? { ...task, atDeadline: atHandIn } : task;
  const rules = ruleRows(task);
  const diffs = 'refusal' in work ? [] : diffWork(toWork(starterFiles(kata), kata), work);
  return {
    id: kata.id,
    title: kata.title,
    atHandIn,
    mended: mendedLate(explained),
    total: markRow(
      `${kata.title}: ${statusWords(atHandIn)}${(task.atLeast ?? atDeadline).status === atHandIn.status ? '' : ' at hand-in'}`,
      [task],
      () => true,
    ),
    problems: [
      ...problemOf(atHandIn),
      ...(isUnstarted ? ['Not started by the deadline.'] : earlier.map((text) => `At the deadline: ${text}`)),
    ],
    rules: isUnstarted ? rules.map((rule) => ({ ...rule, mended: [] })) : rules,
    questions: followUps(task),
    replay: replayCard(task, deadline),
    changed: diffs.map(({ name }) => `exercises/${kata.id}/${name}`),
    diffs: shorten(diffs),
    noDiff:
      'refusal' in work ? 'The files could not be read as one solution.' : 'No change from the starter.',
  };
}

/** The paths that a review task's own section shows. */
function shownInReview({ kata, work }: TaskReview): string[] {
  const names = kata.pullRequest && 'files' in work ? [...work.files.keys()].filter(isText) : [];
  return names
    .filter((name) => name === COMMENTS_FILE || !starterFiles(kata).has(name))
    .map((name) => `exercises/${kata.id}/${name}`);
}

function policyText({ ai, made, papers }: Review): string {
  if (!ai) return '';
  const hasTranscript = papers.papers.some(({ kind }) => kind === 'transcript');
  return `AI assistants were ${ai}${made ? '' : ", by the hand-in's own claim"}${ai === 'forbidden' && hasTranscript ? ', yet there is a transcript' : ''}.`;
}

function timing({ timeline, minutes }: Review): string {
  if (!timeline) return 'The time taken is not known.';
  if (timeline.handedIn === undefined)
    return 'No hand-in ends the record: the files were graded as they are.';
  const took = `Handed in after ${durationText(timeline.handedIn)}`;
  if (minutes === undefined) return `${took}.`;
  const spare = minutes * MINUTE - timeline.handedIn;
  // The time taken is rounded down, so the time to spare is rounded up: the two add up to the time allowed.
  const gap = durationText(Math.abs(Math.ceil(spare / 1000) * 1000));
  return `${took}, ${gap} ${spare >= 0 ? 'early' : 'late'}.`;
}
