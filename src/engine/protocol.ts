import type { Outcome } from '../../graders/kit/outcome.ts';
import type { ProgramSource } from '../../graders/kit/tab/program.ts';

/** What the engine asks of a worker, a line of JSON at a time. Each gets one `Answer`. */
export interface Question {
  /** Starts a kata; later questions are about the same one. */
  start?: { grader: string; program: ProgramSource; outputKb: number; snapshots: boolean };
  check: string;
  seed: string;
}

export interface Answer {
  outcome: Outcome;
  console: string[];
  /** The libraries' warnings so far in this kata. */
  warnings: string[];
  /** Bytes in use, counting buffers that were reserved and never touched. */
  memory: number;
}
