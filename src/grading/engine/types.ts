import type { Basis } from '../bundle/basis.ts';
import type { Builder } from '../bundle/bundle-work.ts';
import type { Kata } from '../catalog/catalog.ts';
import type { ReadyWork, Work } from '../intake/work.ts';
import type { TypeProblem } from '../kit/types/type-problem.ts';
import type { BrowserMode, KataResult, Layer, Limits } from '../results/schema.ts';
import type { RunTests } from './test-marks/runs.ts';

/** A person who watches checks in a browser. */
export interface Watcher {
  /** Is waited for before each step. */
  onStep: (step: string) => Promise<unknown>;
  /** They closed the window. */
  onClose: () => void;
}

export interface EngineOptions {
  /** How many workers may run at once; by default one per core. */
  jobs?: number;
  limits?: Limits;
  /** Whether workers run inside bubblewrap: where it works (the default), always, or never. */
  sandbox?: 'auto' | 'required' | 'off';
  /** How far a real browser judges; by default `auto`. */
  browser?: BrowserMode;
  /** With one, the browser is visible. */
  watcher?: Watcher;
  /** The folder whose installed packages work may import; by default the one that the command runs in. */
  workspace?: string;
}

export interface Job {
  kata: Kata;
  work: Work;
  seed: number;
  /** Keep with each failure the page's HTML at each step. */
  replays?: boolean;
  /** Stop at the first failed check; the rest are skipped. */
  bail?: boolean;
  /** The result is nobody's mark, so the first judge's word will do. */
  isTrial?: boolean;
  /** The check to try ahead of its turn, such as the one that failed last time. The result does not depend on it. */
  first?: string;
  /** Told of each check as it ends, with those still to come as skipped. */
  onPartial?: (result: KataResult) => void;
  /** Is filled with the checks that the grader named with `under`. */
  named?: Set<string>;
  /** Is filled with what the result rests on, for a caller that means to save it. */
  basis?: Basis;
  /** Cancels the job: `grade` then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** The job that a result came from. Without a seed, that was the default one. */
export type AdviceJob = Omit<Job, 'seed'> & Partial<Pick<Job, 'seed'>>;

/** The compiler's errors, or a sentence about the limit that it hit. */
export type TypeErrors = TypeProblem[] | { overLimit: string };

/** How far a real browser judges on this machine. */
export interface Judging {
  /** As was asked for, except that `auto` is `off` where no browser was found, or it would not start. */
  mode: BrowserMode;
  /** The browser's name and version, such as `Chrome/156.0.8078.159`. */
  product?: string;
  /** Why `auto` became `off`, and how to get a browser, in sentences. */
  problem?: string;
}

export interface Engine {
  readonly layers: Layer[];
  readonly limits: Limits;
  readonly jobs: number;
  /** For bundling work as this engine does, outside a job. */
  readonly builder: Builder;
  /** Runs Jest or Vitest files that are no kata's yet. */
  readonly runTests: RunTests;
  /** Call it as often as you like: jobs queue for a warm worker. Whatever the work does, it resolves. */
  grade(job: Job): Promise<KataResult>;
  /** Compiles the work, with `extraFiles` (texts by path) laid over it, in a worker and under strict settings. */
  typeErrors(work: ReadyWork, extraFiles?: Record<string, string>, signal?: AbortSignal): Promise<TypeErrors>;
  /**
   * Adds the first failure's cause where one can be proved, then type errors and lint findings. It takes seconds, so show
   * the verdict first. `onPartial` is told of the cause as soon as it is known.
   */
  advise(job: AdviceJob, result: KataResult): Promise<KataResult>;
  /** It starts a browser to be sure, so it can take a second. */
  judging(): Promise<Judging>;
  /** Ends the workers. */
  close(): Promise<void>;
}
