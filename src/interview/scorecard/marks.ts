import type { CheckSpec } from '../../grading/catalog/manifest.ts';
import type { CheckResult, KataResult } from '../../grading/results/schema.ts';
import { CHECK_MARKS } from '../../reports/wording.ts';
import type { TaskReview } from '../review/task-review.ts';

/** How a group of checks went. */
export interface Tally {
  status: CheckResult['status'];
  score: number;
  maxScore: number;
}

/** One line of a table. `atDeadline` is absent where the record cannot say. */
export interface MarkRow {
  label: string;
  atDeadline?: Tally;
  /** In its place, where more may have been done in time: the marks for what was recorded. */
  atLeast?: Tally;
  atHandIn: Tally;
}

export interface Column {
  key: 'atDeadline' | 'atHandIn';
  short: string;
  long: string;
}

export const COLUMNS: Column[] = [
  { key: 'atDeadline', short: 'Deadline', long: 'At the deadline' },
  { key: 'atHandIn', short: 'Hand-in', long: 'At hand-in' },
];

/** The marks for the checks that `counts` picks, over all of `tasks`. */
export function markRow(
  label: string,
  tasks: readonly TaskReview[],
  counts: (check: CheckSpec) => boolean,
): MarkRow {
  const concerned = tasks.filter(({ kata }) => kata.checks.some(counts));
  const mark = (resultOf: (task: TaskReview) => KataResult): Tally =>
    sum(
      concerned.flatMap((task) =>
        // What exploring finds counts under the rule that it breaks.
        resultOf(task).checks.filter(({ id, rule }) =>
          task.kata.checks.some((spec) => spec.id === id && counts(task.kata.lab ? spec : { ...spec, rule })),
        ),
      ),
    );
  const recorded = concerned.every(({ atDeadline, atLeast }) => atDeadline ?? atLeast)
    ? mark(({ atDeadline, atLeast }) => (atDeadline ?? atLeast)!)
    : undefined;
  // Where what was recorded in time passes, more work could not have added to it.
  const isKnown = concerned.every(({ atDeadline }) => atDeadline) || recorded?.status === 'passed';
  return {
    label,
    atDeadline: isKnown ? recorded : undefined,
    atLeast: isKnown ? undefined : recorded,
    atHandIn: mark(({ atHandIn }) => atHandIn),
  };
}

export function markText(mark: Tally | undefined): string {
  if (!mark) return 'unknown';
  return `${CHECK_MARKS[mark.status]}${mark.maxScore > 0 ? ` ${mark.score}/${mark.maxScore}` : ''}`;
}

/** A mark's colour. Red is kept for no points at all, so that 17 of 18 does not read as a failure. */
export function tone(mark: Tally | undefined): string {
  if (!mark) return 'muted';
  return mark.status !== 'passed' && mark.score > 0 ? 'partly' : mark.status;
}

function sum(checks: readonly CheckResult[]): Tally {
  const points = (some: readonly CheckResult[]): number =>
    some.reduce((total, check) => total + check.points, 0);
  const worst = (['failed', 'skipped'] as const).find((status) =>
    checks.some((check) => check.status === status),
  );
  return {
    status: worst ?? 'passed',
    score: points(checks.filter(({ status }) => status === 'passed')),
    maxScore: points(checks),
  };
}
