import { Output } from '../browser/program/output.ts';
import type { BuiltProgram } from '../bundle/program.ts';
import type { CheckSpec } from '../catalog/manifest.ts';
import type { Files } from '../intake/work.ts';
import { kataResult, type Stop } from '../results/kata-result.ts';
import type { CheckResult, KataResult, Limits } from '../results/schema.ts';
import { adviceFrom } from './advice.ts';
import { askWorker } from './ask-worker.ts';
import { failedCheck, passedCheck, skippedCheck, waitsFor } from './check-result.ts';
import type { Start } from './protocol.ts';
import { abortMessage, graderFault } from './stop-messages.ts';
import type { Job } from './types.ts';
import type { WorkerProcess } from './worker-process.ts';

export interface Prepared extends BuiltProgram {
  grader: string;
  files: Files;
  types: Start['types'];
}

/** Exploring makes as many moves as all of a kata's other checks, so it gets this many times a check's time. */
const EXPLORING_TIME = 6;

/** What came of one check: a result, or why the kata stops there. */
interface Ending {
  result?: CheckResult;
  stop?: Stop;
  warnings?: string[];
}

/** One submission's checks, which several workers may share. The result is as if one had run them in order. */
export class KataRun {
  readonly #job: Job;
  readonly #prepared: Prepared;
  readonly #limits: Limits;
  readonly #start: Start;
  readonly #endings = new Map<string, Promise<Ending>>();
  #isOver = false;

  constructor(job: Job, prepared: Prepared, limits: Limits) {
    this.#job = job;
    this.#prepared = prepared;
    this.#limits = limits;
    const { grader, source: program, types } = prepared;
    this.#start = { grader, program, types, outputKb: limits.outputKb, snapshots: job.snapshots ?? false };
  }

  /** Takes the next check until none is left. */
  async work(takeWorker: () => WorkerProcess): Promise<void> {
    const next = (): CheckSpec | undefined => this.#job.kata.checks[this.#endings.size];
    for (let spec = next(); spec && !this.#isOver; spec = next()) {
      const ending = this.#run(spec, takeWorker);
      this.#endings.set(spec.id, ending);
      // `result` reports a rejection.
      if (
        await ending.then(
          (ended) => this.#endsKata(ended),
          () => true,
        )
      )
        this.#isOver = true;
    }
  }

  async result(): Promise<KataResult> {
    const output = new Output(this.#limits.outputKb);
    const ran: CheckResult[] = [];
    const warnings: string[] = [];
    let stop: Stop | undefined;
    for (const pending of this.#endings.values()) {
      const ending = await pending;
      stop = ending.stop;
      warnings.push(...(ending.warnings ?? []));
      if (ending.result) {
        const { console: printed = [], ...result } = ending.result;
        for (const line of printed) output.print([line]);
        const kept = output.take();
        ran.push({ ...result, ...(kept.length > 0 && { console: kept }) });
      }
      if (this.#endsKata(ending)) break;
    }
    const advice = adviceFrom(warnings);
    return {
      ...kataResult(this.#job.kata, stop?.status === 'invalid' ? [] : ran, stop),
      ...(advice.length > 0 && { advice }),
    };
  }

  #endsKata({ stop, result }: Ending): boolean {
    return stop !== undefined || (this.#job.bail === true && result?.status === 'failed');
  }

  async #run(spec: CheckSpec, takeWorker: () => WorkerProcess): Promise<Ending> {
    const { kata, seed, signal } = this.#job;
    const needed = await Promise.all(
      [...this.#endings].flatMap(([id, one]) => (waitsFor(spec, id) ? one : [])),
    );
    if (needed.some(({ result }) => !result)) return {};
    const skipped = skippedCheck(
      spec,
      needed.map(({ result }) => result!),
    );
    if (skipped) return { result: skipped };

    const question = { start: this.#start, check: spec.id, seed: `${seed} ${kata.id} ${spec.id}` };
    const limits = {
      ...this.#limits,
      checkSeconds: this.#limits.checkSeconds * (spec.explores ? EXPLORING_TIME : 1),
    };
    const answer = await askWorker(
      takeWorker,
      (worker) => worker.check(question, limits.checkSeconds),
      signal,
    );
    if (typeof answer === 'string') {
      return { stop: { status: 'aborted', message: abortMessage(answer, spec, limits) } };
    }
    const { outcome, warnings } = answer;
    if (outcome.status === 'passed' || outcome.status === 'failed') {
      const result =
        outcome.status === 'passed'
          ? passedCheck(spec)
          : await failedCheck(spec, outcome, this.#prepared, kata.checks);
      return { result: { ...result, console: answer.console }, warnings };
    }
    const message = outcome.status === 'error' ? graderFault(spec, outcome.message) : outcome.message;
    return { stop: { status: outcome.status, message } };
  }
}
