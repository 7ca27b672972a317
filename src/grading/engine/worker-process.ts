import { type ChildProcess, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { awakeSteps } from '../bundle/awake-clock.ts';
import { POLL_MS, usageOf } from '../bundle/usage.ts';
import type { Limits } from '../results/schema.ts';
import type { Launch } from './launch.ts';
import type {
  Answer,
  Question,
  Start,
  StyleAnswer,
  StyleQuestion,
  TestAnswer,
  TypeAnswer,
  TypeQuestion,
} from './protocol.ts';
import type { TestQuestion } from '../test-runner/types.ts';
import { killTree, OWN_GROUP, reapOnExit } from './reaper.ts';
import { INFO_FD } from './sandbox.ts';
import { type Overrun, timeLimit } from './time-limit.ts';

const MB = 1024 * 1024;
/** A worker that has grown past this share of its limit is replaced between checks. */
const WORN = 0.7;

/** Why a worker gave no answer. */
export class WorkerLost extends Error {
  constructor(readonly reason: Overrun | 'memory' | 'died' | 'cancelled') {
    super(reason);
  }
}

/** One worker process, and the watch kept on it. */
export class WorkerProcess {
  /** Rejects when the worker cannot start. */
  readonly ready: Promise<unknown>;
  readonly closed: Promise<unknown>;
  readonly #child: ChildProcess;
  readonly #limits: Limits;
  #pid: number;
  #lost: WorkerLost | undefined;
  #start: Start | undefined;
  #isUsed = false;
  #memory = 0;
  #errors = '';
  #waiting: { resolve: (line: string) => void; reject: (lost: WorkerLost) => void } | undefined;

  constructor({ command: [program, ...args], layers }: Launch, limits: Limits) {
    this.#limits = limits;
    const child = spawn(program!, args, {
      env: {},
      stdio: layers.includes('bubblewrap') ? ['pipe', 'pipe', 'pipe', 'pipe'] : 'pipe',
      detached: OWN_GROUP,
      windowsHide: true,
    });
    this.#child = child;
    this.#pid = child.pid ?? 0;
    reapOnExit(child);
    child.stdio[INFO_FD]?.on('data', (info: Buffer) => {
      this.#pid = Number(/"child-pid":\s*(\d+)/.exec(info.toString())?.[1] ?? this.#pid);
    });
    // A worker that has died is reported by 'close'.
    child.stdin!.on('error', () => {});
    child.on('error', (error) => (this.#errors += error.message));
    child.stderr!.on(
      'data',
      (text: Buffer) => (this.#errors = (this.#errors + text.toString()).slice(-4000)),
    );
    createInterface({ input: child.stdout! }).on('line', (line) => this.#waiting?.resolve(line));
    this.closed = new Promise((resolve) => child.once('close', resolve)).then(() =>
      this.kill(/out of memory|allocation failed|invalid size error/i.test(this.#errors) ? 'memory' : 'died'),
    );
    this.ready = this.#nextLine().catch(() => {
      throw new Error(`A worker could not start. ${this.#errors}`.trim());
    });
    this.ready.catch(() => {});
  }

  get isUsed(): boolean {
    return this.#isUsed;
  }

  get isFit(): boolean {
    return !this.#lost && this.#memory < WORN * this.#limits.memoryMb * MB;
  }

  /** Runs one check within the limits, or rejects with `WorkerLost`. */
  check({ start, ...rest }: Required<Question>, seconds: number): Promise<Answer> {
    const question: Question = start === this.#start ? rest : { start, ...rest };
    this.#start = start;
    return this.#ask(question, seconds);
  }

  /** Runs Sass or Tailwind, likewise. */
  compile(question: StyleQuestion): Promise<StyleAnswer> {
    return this.#ask(question, this.#limits.checkSeconds);
  }

  /** Runs a test file, likewise. */
  runTests(question: TestQuestion, seconds: number): Promise<TestAnswer> {
    return this.#ask(question, seconds);
  }

  /** Runs the TypeScript compiler, likewise. */
  checkTypes(question: TypeQuestion): Promise<TypeAnswer> {
    return this.#ask(question, this.#limits.checkSeconds);
  }

  async #ask<Reply extends Answer | StyleAnswer | TypeAnswer | TestAnswer>(
    question: Question | StyleQuestion | TypeQuestion | TestQuestion,
    seconds: number,
  ): Promise<Reply> {
    this.#isUsed = true;
    const line = this.#nextLine();
    this.#child.stdin!.write(`${JSON.stringify(question)}\n`);
    const stopWatching = this.#watch(seconds);
    const answer = JSON.parse(await line.finally(stopWatching)) as Reply;
    this.#memory = Math.max(this.#memory, answer.memory);
    if (answer.memory > this.#limits.memoryMb * MB) this.kill('memory');
    if (this.#lost) throw this.#lost;
    return answer;
  }

  kill(reason: WorkerLost['reason']): void {
    this.#lost ??= new WorkerLost(reason);
    killTree(this.#child);
    this.#waiting?.reject(this.#lost);
  }

  #nextLine(): Promise<string> {
    if (this.#lost) return Promise.reject(this.#lost);
    return new Promise((resolve, reject) => (this.#waiting = { resolve, reject }));
  }

  #watch(checkSeconds: number): () => void {
    const { memoryMb } = this.#limits;
    const step = awakeSteps();
    const overrunAt = timeLimit(checkSeconds);
    let watching = true;
    const look = async (): Promise<void> => {
      const usage = await usageOf(this.#pid);
      if (!watching) return;
      this.#memory = usage?.bytes ?? 0;
      const overrun = overrunAt(usage, step());
      if (usage && usage.bytes > memoryMb * MB) this.kill('memory');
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
