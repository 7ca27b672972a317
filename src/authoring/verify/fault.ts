import type { KataResult } from '../../grading/results/schema.ts';

/** One reason why a grader is not proven. */
export interface GraderFault {
  message: string;
  /** Something is not written yet, as opposed to written wrongly. */
  isGap?: boolean;
  /** The run that shows it. */
  result?: KataResult;
  /** YAML for the author to paste. */
  paste?: string;
}
