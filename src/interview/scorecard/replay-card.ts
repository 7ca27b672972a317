import { starterFiles } from '../../grading/intake/starter.ts';
import { toWork } from '../../grading/intake/to-work.ts';
import type { CheckResult } from '../../grading/results/schema.ts';
import { counted } from '../../reports/wording.ts';
import { diffWork, type FileDiff } from '../../student/progress/diff-work.ts';
import { durationText } from '../clock.ts';
import type { TaskReview } from '../review/task-review.ts';
import { type Tally, markRow } from './marks.ts';
import { guardsText } from './rule-rows.ts';
import { brief, failureText, shorten } from './shorten.ts';

/** A task's saves, to step through. */
export interface ReplayCard {
  /** How many saves there are, and how many are shown. */
  about: string;
  steps: ReplayStep[];
}

export interface ReplayStep {
  number: number;
  heading: string;
  /** Absent where the save cannot be rebuilt. */
  mark?: Tally;
  problem?: string;
  checks: { status: CheckResult['status']; text: string; isNew: boolean }[];
  /** What the diffs start from. */
  since: string;
  diffs: FileDiff[];
}

const MOST_PER_STEP = { files: 5, lines: 150 };

export function replayCard(task: TaskReview, deadline: number | undefined): ReplayCard | undefined {
  const { kata, replay } = task;
  if (!replay || replay.total === 0) return undefined;
  const guards = kata.checks.filter(({ guard }) => guard);
  let last = { name: 'the starter', work: toWork(starterFiles(kata), kata), checks: [] as CheckResult[] };
  const steps = replay.saves.map((save): ReplayStep => {
    const { number, elapsed } = save;
    const heading = `Save ${number}, at ${durationText(elapsed)}${elapsed > (deadline ?? Infinity) ? ', after the deadline' : ''}`;
    const empty = { number, heading, checks: [], since: last.name, diffs: [] };
    if ('fault' in save) return { ...empty, problem: brief(`It cannot be rebuilt: ${save.fault}.`) };
    const { work, result } = save;
    const step = {
      ...empty,
      mark: markRow('', [{ ...task, atHandIn: result }], () => true).atHandIn,
      problem: result.message && brief(result.message),
      checks: result.checks
        .filter(({ id, status }) => status === 'failed' || !guards.some((guard) => guard.id === id))
        .map((check) => ({
          status: check.status,
          text: check.status === 'failed' ? failureText(check) : check.title,
          isNew: last.checks.some(({ id, status }) => id === check.id && status !== check.status),
        })),
      diffs: 'refusal' in work ? [] : shorten(diffWork(last.work, work), MOST_PER_STEP),
    };
    if (guards.length > 0)
      step.checks.push({
        status: markRow('', [{ ...task, atHandIn: result }], ({ guard }) => guard === true).atHandIn.status,
        text: guardsText(guards, result),
        isNew: false,
      });
    if (!('refusal' in work)) last = { name: `save ${number}`, work, checks: result.checks };
    return step;
  });
  const some = steps.length < replay.total ? `, of which ${steps.length} are shown (--saves)` : '';
  return { about: `${counted(replay.total, 'save')} changed the files${some}.`, steps };
}
