import { type ChildProcess, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { type Usage, usageOf } from '../bundle/usage.ts';
import type { Limits } from '../results/schema.ts';
import { ContainedWorker } from './contained-worker.ts';
import type { Launch } from './launch.ts';
import type { AnyQuestion, TypeAnswer, TypeQuestion } from './protocol.ts';
import { killTree, OWN_GROUP, reapOnExit } from './reaper.ts';
import { INFO_FD, onChildPid } from './sandbox.ts';

/** A worker in Node, which runs the emulator and the build's tools. */
export class WorkerProcess extends ContainedWorker {
  readonly ready: Promise<unknown>;
  readonly closed: Promise<unknown>;
  readonly #child: ChildProcess;
  #pid: number;
  #errors = '';
  #onLine: ((line: string) => void) | undefined;

  constructor({ command: [program, ...args], layers }: Launch, limits: Limits) {
    super(limits);
    const child = spawn(program!, args, {
      env: {},
      stdio: layers.includes('bubblewrap') ? ['pipe', 'pipe', 'pipe', 'pipe'] : 'pipe',
      detached: OWN_GROUP,
      windowsHide: true,
    });
    this.#child = child;
    this.#pid = child.pid ?? 0;
    reapOnExit(child);
    onChildPid(child.stdio[INFO_FD], (pid) => (this.#pid = pid));
    // A worker that has died is reported by 'close'.
    child.stdin!.on('error', () => {});
    child.on('error', (error) => (this.#errors += error.message));
    child.stderr!.on(
      'data',
      (text: Buffer) => (this.#errors = (this.#errors + text.toString()).slice(-4000)),
    );
    createInterface({ input: child.stdout! }).on('line', (line) => this.#onLine?.(line));
    this.closed = new Promise((resolve) => child.once('close', resolve)).then(() =>
      this.kill(/out of memory|allocation failed|invalid size error/i.test(this.#errors) ? 'memory' : 'died'),
    );
    this.ready = this.unlessLost(this.#nextLine()).catch(() => {
      throw new Error(`A worker could not start. ${this.#errors}`.trim());
    });
    this.ready.catch(() => {});
  }

  /** Runs the TypeScript compiler within the limits, or rejects with `WorkerLost`. */
  checkTypes(question: TypeQuestion): Promise<TypeAnswer> {
    return this.ask(question, this.limits.checkSeconds);
  }

  protected async exchange(question: AnyQuestion): Promise<unknown> {
    const line = this.#nextLine();
    this.#child.stdin!.write(`${JSON.stringify(question)}\n`);
    return JSON.parse(await line);
  }

  protected usage(): Promise<Usage | undefined> {
    return usageOf(this.#pid);
  }

  protected end(): void {
    killTree(this.#child);
  }

  #nextLine(): Promise<string> {
    return new Promise((resolve) => (this.#onLine = resolve));
  }
}
