import { awakeSteps } from '../bundle/awake-clock.ts';
import { POLL_MS, type Usage } from '../bundle/usage.ts';
import type { Limits } from '../results/schema.ts';
import type { TestQuestion } from '../test-runner/types.ts';
import type {
  Answer,
  AnswerTo,
  AnyQuestion,
  Question,
  Start,
  StyleAnswer,
  StyleQuestion,
  TestAnswer,
} from './protocol.ts';
import { type Overrun, timeLimit } from './time-limit.ts';

export const MB = 1024 * 1024;
/** A worker that has grown past this share of its limit is replaced between checks. */
const WORN = 0.7;

/** Why a worker gave no answer. `broke` is a browser's own failure, which is never put down to the work. */
export class WorkerLost extends Error {
  constructor(readonly reason: Overrun | 'memory' | 'died' | 'broke' | 'cancelled') {
    super(reason);
  }
}

/** A process that runs strangers' code, Node or a browser, and the watch kept on it. */
export abstract class ContainedWorker {
  /** Rejects when the worker cannot start. */
  abstract readonly ready: Promise<unknown>;
  abstract readonly closed: Promise<unknown>;
  protected readonly limits: Limits;
  protected lost: WorkerLost | undefined;
  /** Bytes in use, when last seen. */
  protected memory = 0;
  #start: Start | undefined;
  #isUsed = false;
  #onLost: ((lost: WorkerLost) => void) | undefined;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  get isUsed(): boolean {
    return this.#isUsed;
  }

  get isFit(): boolean {
    return !this.lost && this.memory < WORN * this.limits.memoryMb * MB;
  }

  /** Runs one check within the limits, or rejects with `WorkerLost`. */
  check({ start, ...rest }: Required<Question>, seconds: number): Promise<Answer> {
    const question: Question = start === this.#start ? rest : { start, ...rest };
    this.#start = start;
    return this.ask(question, seconds);
  }

  /** Runs Sass or Tailwind, likewise. */
  compile(question: StyleQuestion): Promise<StyleAnswer> {
    return this.ask(question, this.limits.checkSeconds);
  }

  /** Runs a test file, likewise. */
  runTests(question: TestQuestion, seconds: number): Promise<TestAnswer> {
    return this.ask(question, seconds);
  }

  kill(reason: WorkerLost['reason']): void {
    this.lost ??= new WorkerLost(reason);
    this.end();
    this.#onLost?.(this.lost);
  }

  protected abstract exchange(question: AnyQuestion): Promise<unknown>;
  protected abstract usage(): Promise<Usage | undefined>;
  protected abstract end(): void;

  /** Settles as `waiting` does, unless the worker is lost first. */
  protected unlessLost<Value>(waiting: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      this.#onLost = reject;
      if (this.lost) reject(this.lost);
      waiting.then(resolve, reject);
    });
  }

  protected async ask<Asked extends AnyQuestion>(question: Asked, seconds: number): Promise<AnswerTo<Asked>> {
    this.#isUsed = true;
    const answering = this.unlessLost(this.exchange(question));
    const answer = (await answering.finally(this.#watch(seconds))) as AnswerTo<Asked>;
    this.memory = Math.max(this.memory, answer.memory);
    if (answer.memory > this.limits.memoryMb * MB) this.kill('memory');
    if (this.lost) throw this.lost;
    return answer;
  }

  #watch(checkSeconds: number): () => void {
    const step = awakeSteps();
    const overrunAt = timeLimit(checkSeconds);
    let watching = true;
    const look = async (): Promise<void> => {
      const usage = await this.usage();
      if (!watching) return;
      this.memory = usage?.bytes ?? this.memory;
      const overrun = overrunAt(usage, step());
      if (this.memory > this.limits.memoryMb * MB) this.kill('memory');
      else if (overrun) this.kill(overrun);
      else timer.refresh();
    };
    const timer = setTimeout(() => void look(), POLL_MS);
    return () => {
      watching = false;
      clearTimeout(timer);
    };
  }
}
