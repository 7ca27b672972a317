import type { FileReport, TestQuestion } from '../test-runner/types.ts';
import type { ProgramSource } from '../browser/program/compile-program.ts';
import type { StyleJob, ToolOutput } from '../bundle/styles/style-job.ts';
import type { TypeJob } from '../bundle/types/type-job.ts';
import type { Outcome } from '../kit/outcome.ts';
import type { TypeProblem } from '../kit/types/type-problem.ts';

/** One submission and its grader. */
export interface Start {
  grader: string;
  program: ProgramSource;
  outputKb: number;
  replays: boolean;
  /** For a kata whose checks ask the compiler. */
  types?: TypeJob;
}

/** What the engine asks of a worker, a line of JSON at a time. Each gets one `Answer`. */
export interface Question {
  /** Left out when it is that of the question before. */
  start?: Start;
  check: string;
  seed: string;
}

/** A worker also runs the TypeScript compiler. */
export interface TypeQuestion {
  types: TypeJob;
  /** With these, it is for a check: see `Compile`. */
  uses?: string[];
}

export interface TypeAnswer extends Pick<Answer, 'memory'> {
  /** For a check, a list for each file. Left out where the work is nested too deeply for the compiler. */
  problems?: TypeProblem[][];
}

/** And it runs Sass or Tailwind. */
export interface StyleQuestion {
  style: StyleJob;
}

export interface StyleAnswer extends Pick<Answer, 'memory'> {
  output: ToolOutput;
}

/** What came of a `TestQuestion`: one Jest or Vitest file. */
export interface TestAnswer extends Pick<Answer, 'memory'> {
  report: FileReport;
}

export interface Answer {
  outcome: Outcome;
  console: string[];
  /** The libraries' warnings. */
  warnings: string[];
  /** The checks that the grader named with `under`. */
  named: string[];
  /** Bytes in use, counting buffers that were reserved and never touched. */
  memory: number;
}

export type AnyQuestion = Question | StyleQuestion | TypeQuestion | TestQuestion;

export type AnswerTo<Asked extends AnyQuestion> = Asked extends StyleQuestion
  ? StyleAnswer
  : Asked extends TypeQuestion
    ? TypeAnswer
    : Asked extends TestQuestion
      ? TestAnswer
      : Answer;
