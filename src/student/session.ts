import type { Work } from '../grading/intake/work.ts';
import type { KataResult } from '../grading/results/schema.ts';

/** What a timed interview adds to the watch loop. While there is one, no hint or solution is offered. */
export interface Session {
  /** Starts the candidate's clock, as the loop or the preview opens. */
  start(): void;
  /** The clock, in plain text. It is drawn anew each second. */
  statusLine(): string;
  /** What the candidate must know, shown under the clock. */
  notice: string;
  /** What the candidate is told on quitting. */
  partingWords(): string;
  onGraded(result: KataResult, work: Work): void;
}

export const NO_HELP_IN_INTERVIEW = 'This is an interview pack, so it has no hints or solutions.';
