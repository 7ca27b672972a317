import { graderLine } from '../bundle/bundle-grader.ts';
import { Output } from '../browser/program/output.ts';
import type { BuiltProgram } from '../bundle/build-program.ts';
import type { CheckSpec } from '../catalog/manifest.ts';
import type { Files } from '../intake/work.ts';
import { kataResult, meetsEdge, type Stop } from '../results/kata-result.ts';
import type { CheckResult, KataResult, Limits } from '../results/schema.ts';
import { adviceFields } from './advice/warnings.ts';
import { type Abort, askWorker } from './ask-worker.ts';
import { failedCheck, passedCheck, skippedCheck, waitsFor } from './check-result.ts';
import type { ContainedWorker } from './contained-worker.ts';
import type { Answer, Start } from './protocol.ts';
import { abortMessage, graderFault } from './stop-messages.ts';
import type { Job } from './types.ts';
import { withoutReact18 } from './without-react-18.ts';

export interface Prepared extends BuiltProgram {
  grader: string;
  files: Files;
  types: Start['types'];
}

/** What a worker said of each check, by its id. */
export type Answers = Map<string, Promise<Answer | Abort>>;

/** What the emulator lacked, where that is why a check failed. */
export function lackedBy(answer: Answer | Abort | undefined): string | undefined {
  return typeof answer === 'object' && answer.outcome.status === 'failed' ? answer.outcome.lacks : undefined;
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
  readonly #answers: Answers;
  readonly #soFar = new Map<string, CheckResult>();
  #isOver = false;
  /** A check failed for want of a browser or of React 18, so what has come so far would only mislead. */
  #isMisleading = false;

  /** A check that is in `answers` is not run again, and the others are added. */
  constructor(job: Job, prepared: Prepared, limits: Limits, answers: Answers) {
    this.#answers = answers;
    this.#job = job;
    this.#prepared = prepared;
    this.#limits = limits;
    const { grader, source: program, types } = prepared;
    this.#start = { grader, program, types, outputKb: limits.outputKb, replays: job.replays ?? false };
  }

  /** Takes the next check until none is left. */
  async work(takeWorker: () => ContainedWorker): Promise<void> {
    await this.#tryAhead(takeWorker);
    const next = (): CheckSpec | undefined => this.#job.kata.checks[this.#endings.size];
    for (let spec = next(); spec && !this.#isOver; spec = next()) {
      const ending = this.#run(spec, takeWorker);
      this.#endings.set(spec.id, ending);
      // `result` reports a rejection.
      if (
        await ending.then(
          (ended) => (this.#tell(ended.result), this.#endsKata(ended)),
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
    const open: string[] = [];
    let stop: Stop | undefined;
    for (const [index, pending] of [...this.#endings.values()].entries()) {
      const ending = await pending;
      stop = ending.stop;
      warnings.push(...(ending.warnings ?? []));
      if (!meetsEdge(this.#job.kata, this.#job.kata.checks[index]!)) open.push(...(ending.warnings ?? []));
      if (ending.result) {
        const { console: printed = [], ...result } = ending.result;
        for (const line of printed) output.print([line]);
        const kept = output.take();
        ran.push({ ...result, ...(kept.length > 0 && { console: kept }) });
      }
      if (this.#endsKata(ending)) break;
    }
    return {
      ...kataResult(this.#job.kata, stop?.status === 'invalid' ? [] : ran, stop),
      ...adviceFields(warnings, open),
    };
  }

  /** Its answer is kept for its turn, which decides whether it counts. */
  async #tryAhead(takeWorker: () => ContainedWorker): Promise<void> {
    const { kata, first } = this.#job;
    const spec = kata.checks.find(({ id, explores }) => id === first && !explores && !this.#answers.has(id));
    const answer = spec && (await this.#ask(spec, takeWorker).catch(() => undefined));
    if (spec && typeof answer === 'object' && answer.outcome.status === 'failed' && !answer.outcome.isPlain) {
      this.#tell(await failedCheck(spec, answer.outcome, this.#prepared, kata.checks));
    }
  }

  #tell(result: CheckResult | undefined): void {
    if (!result || !this.#job.onPartial || this.#isMisleading) return;
    this.#job.onPartial(kataResult(this.#job.kata, [...this.#soFar.set(result.id, result).values()]));
  }

  #limitsFor({ explores }: CheckSpec): Limits {
    return { ...this.#limits, checkSeconds: this.#limits.checkSeconds * (explores ? EXPLORING_TIME : 1) };
  }

  #ask(spec: CheckSpec, takeWorker: () => ContainedWorker): Promise<Answer | Abort> {
    const { kata, seed } = this.#job;
    const question = { start: this.#start, check: spec.id, seed: `${seed} ${kata.id} ${spec.id}` };
    if (!this.#answers.has(spec.id)) {
      this.#answers.set(
        spec.id,
        askWorker(
          takeWorker,
          (worker) => worker.check(question, this.#limitsFor(spec).checkSeconds),
          this.#job,
        ).then((answer) => {
          this.#isMisleading ||= (lackedBy(answer) ?? withoutReact18(answer, this.#prepared)) !== undefined;
          return answer;
        }),
      );
    }
    return this.#answers.get(spec.id)!;
  }

  #endsKata({ stop, result }: Ending): boolean {
    return stop !== undefined || (this.#job.bail === true && result?.status === 'failed');
  }

  async #run(spec: CheckSpec, takeWorker: () => ContainedWorker): Promise<Ending> {
    const { kata } = this.#job;
    const needed = await Promise.all(
      [...this.#endings].flatMap(([id, one]) => (waitsFor(spec, id) ? one : [])),
    );
    if (needed.some(({ result }) => !result)) return {};
    const skipped = skippedCheck(
      spec,
      needed.map(({ result }) => result!),
    );
    if (skipped) return { result: skipped };

    const answer = await this.#ask(spec, takeWorker);
    const stop = withoutReact18(answer, this.#prepared);
    if (stop) return { stop };
    if (typeof answer === 'string') {
      return { stop: { status: 'aborted', message: abortMessage(answer, spec, this.#limitsFor(spec)) } };
    }
    const { outcome, warnings } = answer;
    for (const id of answer.named) this.#job.named?.add(id);
    const repeated =
      outcome.status === 'failed' && outcome.isPlain
        ? (await this.#endings.get(outcome.under ?? ''))?.result
        : undefined;
    const moot = repeated && skippedCheck({ ...spec, needs: [repeated.id] }, [repeated]);
    if (moot) return { result: moot };
    if (outcome.status === 'passed' || outcome.status === 'failed') {
      const result =
        outcome.status === 'passed'
          ? passedCheck(spec)
          : await failedCheck(spec, outcome, this.#prepared, kata.checks);
      return { result: { ...result, console: answer.console }, warnings };
    }
    const message =
      outcome.status === 'error'
        ? graderFault(spec, outcome.message + (await graderLine(kata, outcome.trace)))
        : outcome.message;
    return { stop: { status: outcome.status, message, ...(meetsEdge(kata, spec) && { inEdge: true }) } };
  }
}
