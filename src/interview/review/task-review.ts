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
  saves: TimedSave[];
}
