import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import type { TimedSave } from './read-timeline.ts';

/** One task of a hand-in, graded. */
export interface TaskReview {
  kata: Kata;
  work: Work;
  atHandIn: KataResult;
  /** Absent where the record cannot say what the files were. */
  atDeadline?: KataResult;
  /** In its place, where more may have been done in time: the marks for what was recorded. */
  atLeast?: KataResult;
  /** The files that were graded for the deadline. */
  due?: Work;
  saves: TimedSave[];
  /** Absent where no save was to be graded. */
  replay?: Replay;
}

/** Some of the saves that changed a task's files, out of `total`. */
export interface Replay {
  total: number;
  saves: ReplayedSave[];
}

/** A save with its marks, or with why it cannot be rebuilt. `number` counts from 1. */
export type ReplayedSave = { number: number; elapsed: number } & (
  { work: Work; result: KataResult } | { fault: string }
);
