import { setTimeout as sleep } from 'node:timers/promises';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import { workHash } from '../../grading/intake/work-hash.ts';
import type { Work } from '../../grading/intake/work.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { watchFolder } from './watch-folder.ts';

interface Listener {
  onStart?: (work: Work) => void;
  /** The checks that have ended so far. */
  onPartial?: (result: KataResult, work: Work) => void;
  /** Never called for a run that a newer save overtook. */
  onResult: (result: KataResult, work: Work) => void;
  /** The same result with its failure's cause, and again with type errors and lint findings. */
  onAdvice?: (result: KataResult) => void;
  onError: (error: unknown) => void;
}

interface RegradeOptions extends Listener {
  engine: Engine;
  kata: Kata;
  /** The kata's own folder. */
  dir: string;
  /** Look for changes by polling, where the file system sends no events. */
  poll?: boolean;
}

export interface Regrader {
  /** Grades again, changed or not. */
  regrade(): void;
  /** Stops listening. The last to do so stops the watch and cancels the run. The engine stays open. */
  close(): Promise<void>;
}

/** Long enough to join the events of one save. */
const SETTLE_MS = 3;
/** An editor empties or moves a file before it writes it, so a gap gets longer to close. */
const MID_SAVE_MS = 100;
const ADVICE_PAUSE_MS = 500;

const watched = new WeakMap<Engine, Map<string, Saves>>();

/** Grades `dir` now, and again whenever its content changes. The loop and the preview share one grading of each save. */
export function regradeOnSave(options: RegradeOptions): Regrader {
  const { engine, dir } = options;
  const all = watched.get(engine) ?? new Map<string, Saves>();
  const saves = all.get(dir) ?? new Saves(options);
  watched.set(engine, all.set(dir, saves));
  saves.listeners.add(options);
  // Later, since a listener may need what this call returns.
  const missed = [...saves.told];
  queueMicrotask(() => missed.forEach((tell) => tell(options)));
  return {
    regrade: () => saves.regrade(),
    async close() {
      if (!saves.listeners.delete(options) || saves.listeners.size > 0) return;
      all.delete(dir);
      await saves.close();
    },
  };
}

/** One folder's saves. A newer save cancels the older one's run. */
class Saves {
  readonly listeners = new Set<Listener>();
  /** What was told of the latest save, for a listener that comes late. */
  told: ((listener: Listener) => void)[] = [];
  readonly #options: RegradeOptions;
  readonly #folder: { close(): Promise<void> };
  #timer: NodeJS.Timeout | undefined;
  #changes = 0;
  #latest: { hash: string; run: AbortController } | undefined;
  #lastFailed: string | undefined;
  #isClosed = false;

  constructor(options: RegradeOptions) {
    this.#options = options;
    this.#folder = watchFolder(options.dir, {
      poll: options.poll,
      onChange: () => this.#schedule(SETTLE_MS),
      onError: this.#onError,
    });
  }

  regrade(): void {
    if (this.#latest) this.#latest.hash = '';
    this.#schedule(0);
  }

  close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.#latest?.run.abort();
    return this.#folder.close();
  }

  readonly #onError = (error: unknown): void => this.listeners.forEach((listener) => listener.onError(error));

  #schedule(delay: number): void {
    if (this.#isClosed) return;
    this.#changes += 1;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#look(delay === MID_SAVE_MS).catch(this.#onError), delay);
  }

  async #look(isSettled: boolean): Promise<void> {
    const { dir, kata, engine } = this.#options;
    const seen = this.#changes;
    const work = await readKataFolder(dir, kata, engine.limits).catch((error: unknown) => {
      if (isSettled) throw error;
    });
    if (this.#isClosed || seen !== this.#changes) return;
    if (!work || (!isSettled && looksMidSave(work))) return this.#schedule(MID_SAVE_MS);
    const hash = workHash(work);
    if (hash === this.#latest?.hash) return;
    this.#latest?.run.abort();
    this.#latest = { hash, run: new AbortController() };
    const { signal } = this.#latest.run;
    await this.#grade(work, signal).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
  }

  async #grade(work: Work, signal: AbortSignal): Promise<void> {
    const { kata, engine } = this.#options;
    const tell = (news: (listener: Listener) => void): void => {
      if (signal.aborted) return;
      this.told.push(news);
      this.listeners.forEach(news);
    };
    this.told = [];
    tell((listener) => listener.onStart?.(work));
    const onPartial = (partial: KataResult): void => tell((listener) => listener.onPartial?.(partial, work));
    const result = await engine.grade({
      kata,
      work,
      seed: DEFAULT_SEED,
      replays: true,
      signal,
      first: this.#lastFailed,
      onPartial,
    });
    this.#lastFailed = result.checks.find(({ status }) => status === 'failed')?.id ?? this.#lastFailed;
    tell((listener) => listener.onResult(result, work));
    if (![...this.listeners].some(({ onAdvice }) => onAdvice)) return;
    // A pause, so that the compiler does not take a worker from the next of several quick saves.
    await sleep(ADVICE_PAUSE_MS, undefined, { signal });
    const onAdvice = (advised: KataResult): void => tell((listener) => listener.onAdvice?.(advised));
    onAdvice(await engine.advise({ kata, work, signal, onPartial: onAdvice }, result));
  }
}

function looksMidSave(work: Work): boolean {
  return 'refusal' in work || work.files.get(work.entry)?.length === 0;
}
