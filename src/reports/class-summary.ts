import type { CheckResult, KataResult, Results, SubmissionResult } from '../grading/results/schema.ts';
import { isNotGraded, isNotStarted, hasNoAttempt } from './status.ts';

export type KataColumn = Pick<KataResult, 'id' | 'title' | 'maxScore'> & {
  /** Some student is working ahead, so it is in no total. */
  isExtra?: boolean;
};

interface WeakSpot {
  kata: KataColumn;
  check: CheckResult;
  /** The places in `submissions` of those who failed it. */
  failedBy: number[];
  /** How many students it ran for. */
  reached: number;
}

/** Every kata of the run, in the order graded. */
export function kataColumns({ submissions, extraKatas }: Results): KataColumn[] {
  const columns = new Map<string, KataColumn>();
  for (const { katas } of submissions) {
    for (const { id, title, maxScore } of katas)
      if (!columns.has(id))
        columns.set(id, { id, title, maxScore, ...(extraKatas?.includes(id) && { isExtra: true }) });
  }
  return [...columns.values()];
}

export function resultFor({ katas }: SubmissionResult, { id }: KataColumn): KataResult | undefined {
  return katas.find((kata) => kata.id === id);
}

/** A student's points for a kata. There are none for the excused, or where the work could not be graded. */
export function markFor(submission: SubmissionResult, column: KataColumn): number | undefined {
  const kata = resultFor(submission, column);
  if (column.isExtra && kata && hasNoAttempt(kata)) return undefined;
  return submission.excused || (kata && isNotGraded(kata)) ? undefined : (kata?.score ?? 0);
}

/** A student's points in all, once every kata has a mark. */
export function totalMark(submission: SubmissionResult, columns: readonly KataColumn[]): number | undefined {
  const marks = columns.filter(({ isExtra }) => !isExtra).map((column) => markFor(submission, column));
  return marks.every((mark) => mark !== undefined) ? marks.reduce((sum, mark) => sum + mark, 0) : undefined;
}

export function mostPoints(columns: readonly KataColumn[]): number {
  return columns.reduce((sum, { maxScore, isExtra }) => sum + (isExtra ? 0 : maxScore), 0);
}

/** The checks that most students fail. Untouched starters and skipped checks say nothing about a lesson. */
export function weakSpots({ submissions }: Results, most: number): WeakSpot[] {
  const spots = new Map<string, WeakSpot>();
  for (const [place, { katas }] of submissions.entries()) {
    for (const kata of katas.filter((one) => !isNotStarted(one) && one.status !== 'error')) {
      for (const check of kata.checks.filter(({ status }) => status !== 'skipped')) {
        const key = `${kata.id}/${check.id}`;
        const spot: WeakSpot = spots.get(key) ?? { kata, check, failedBy: [], reached: 0 };
        spots.set(key, spot);
        spot.reached++;
        if (check.status === 'failed') spot.failedBy.push(place);
      }
    }
  }
  return [...spots.values()]
    .filter(({ failedBy }) => failedBy.length > 0)
    .sort((a, b) => b.failedBy.length - a.failedBy.length || a.reached - b.reached)
    .slice(0, most);
}
