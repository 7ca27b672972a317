import type { KataResult } from '../../grading/results/schema.ts';

/** One reason why a grader is not proven. */
export interface GraderFault {
  message: string;
  /** The run that shows it. */
  result?: KataResult;
  /** YAML for the author to paste. */
  paste?: string;
}
