import { isRuleOfFile } from '../../grading/catalog/test-fields.ts';
import { hasEdgeCheck } from '../../grading/catalog/edge-checks.ts';
import { ruleLabel, ruleTexts } from '../../grading/catalog/rules.ts';
import { starterFiles } from '../../grading/intake/starter.ts';
import { toWork } from '../../grading/intake/to-work.ts';
import type { CheckResult, KataResult } from '../../grading/results/schema.ts';
import { judgesSentence } from '../../reports/judging.ts';
import { counted, placeWords, statusWords } from '../../reports/wording.ts';
import { clip } from '../../text/clip.ts';
import { diffWork, type FileDiff } from '../../student/progress/diff-work.ts';
import { dateText, durationText, MINUTE } from '../clock.ts';
import type { Review } from '../review/review.ts';
import type { TaskReview } from '../review/task-review.ts';
import { followUps, type SuggestedQuestion } from './follow-ups.ts';
import { type Column, COLUMNS, type MarkRow, markRow } from './marks.ts';
import { type ReplayCard, replayCard } from './replay-card.ts';
import { brief, failureText, shorten } from './shorten.ts';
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
  tasks: TaskCard[];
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
  problem?: string;
  /** `failures` are those at hand-in. */
  rules: (MarkRow & { failures: string[] })[];
  questions: SuggestedQuestion[];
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
  const { tasks, minutes, timeline } = review;
  const candidate = clip(review.candidate, 100);
  const deadline = minutes === undefined ? undefined : minutes * MINUTE;
  const isEarly =
    deadline !== undefined &&
    (timeline?.handedIn ?? Infinity) <= deadline &&
    tasks.every(({ atDeadline, atHandIn }) => atDeadline === atHandIn);
  const specs = tasks.flatMap(({ kata }) => kata.checks);
  const allowed = minutes === undefined ? '' : ` in ${counted(minutes, 'minute')}`;
  const started = timeline ? ` Started ${dateText(timeline.startedAt)}.` : '';
  const judges = judgesSentence(tasks.map(({ atHandIn }) => atHandIn));
  return {
    candidate,
    title: `Scorecard: ${candidate}`,
    facts:
      `${counted(tasks.length, 'task')}${allowed}.${started} Reviewed ${dateText(review.reviewedAt)} with seed ${review.seed}. ${judges}`.trim(),
    origin: `${termsText(review, 'record')} ${termsText(review, 'flag')}`.trim(),
    minutes,
    total: markRow('Total', tasks, () => true),
    timing: timing(review),
    columns: isEarly ? COLUMNS.slice(1) : COLUMNS,
    cautions: [termsText(review, 'hand-in'), ...review.cautions].filter(Boolean).map(brief),
    notices,
    kinds: [
      markRow('Basic, which the candidate saw', tasks, ({ edge }) => !edge),
      ...(hasEdgeCheck(specs) ? [markRow('Edge cases, held back', tasks, ({ edge }) => edge)] : []),
    ],
    skills: [...new Set(specs.map(({ skill = NO_SKILL }) => skill))].map((name) =>
      markRow(name, tasks, ({ skill = NO_SKILL }) => skill === name),
    ),
    tasks: tasks.map((task) => taskCard(task, deadline)),
    timeline: timeline && {
      deadline,
      handedIn: timeline.handedIn,
      tasks: tasks.map(taskTimeline),
    },
  };
}

function taskCard(task: TaskReview, deadline: number | undefined): TaskCard {
  const { kata, work, atHandIn } = task;
  const texts = ruleTexts(kata);
  const numbers = [...new Set(kata.checks.map(({ rule }) => rule))].sort(
    (a, b) => (a || Infinity) - (b || Infinity),
  );
  // A lab's results have no number for a test file.
  const ruleOf = ({ id, rule }: CheckResult): number | undefined =>
    kata.lab ? kata.checks.find((spec) => spec.id === id)?.rule : rule;
  const where = atHandIn.location ? ` (${placeWords(atHandIn.location)})` : '';
  return {
    id: kata.id,
    title: kata.title,
    atHandIn,
    total: markRow(`${kata.title}: ${statusWords(atHandIn)}`, [task], () => true),
    problem: atHandIn.message === undefined ? undefined : brief(atHandIn.message + where),
    rules: numbers.map((number) => ({
      ...markRow(labelOf(number, texts[number - 1]), [task], ({ rule }) => rule === number),
      failures: atHandIn.checks
        .filter((check) => ruleOf(check) === number && check.status === 'failed')
        .map(failureText),
    })),
    questions: followUps(task),
    replay: replayCard(task, deadline),
    diffs: 'refusal' in work ? [] : shorten(diffWork(toWork(starterFiles(kata), kata), work)),
    noDiff:
      'refusal' in work ? 'The files could not be read as one solution.' : 'No change from the starter.',
  };
}

function labelOf(rule: number, text: string | undefined): string {
  if (rule === 0) return 'The rules for every kata';
  if (!text) return `Rule ${rule}`;
  return isRuleOfFile(text) ? text : `${rule}. ${ruleLabel(text)}`;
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
