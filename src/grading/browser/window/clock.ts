import { type Clock as FakeClock, withGlobal } from '@sinonjs/fake-timers';
import { ensure } from '../failure.ts';
import { define, type PageWindow } from './window.ts';

/** When every first page opens: noon UTC on a weekday. */
export const START_TIME = Date.UTC(2026, 0, 14, 12);

const FRAME_MS = 16;
const MOST_TASKS = 300;
const SINGLE_STEPS = { exact: 1500, rough: 40 };
const STRIDE_MS = 250;

type Callback = () => void;

/** A page's time. It moves only when the grader moves it, so a busy machine cannot change a mark. */
export class Clock {
  /** Called each time that the page has nothing more to do at this moment. It gives true if it may have woken it. */
  onRest: ((isEnd: boolean) => Promise<boolean> | void) | undefined;
  /** Called before anything runs at a time that may be later. */
  onTime: Callback | undefined;
  /** Whether promises run between two timers that are due at once. Tests can tell, and it takes longer. */
  isOneByOne = false;
  readonly #fake: FakeClock;
  readonly #tasks: Callback[] = [];
  readonly #pageTimers = new Map<unknown, 'once' | 'repeating'>();
  readonly #turn: () => Promise<unknown>;
  readonly #onError: (error: unknown) => void;

  constructor(
    window: PageWindow,
    now: number,
    turn: () => Promise<unknown>,
    onError: (error: unknown) => void,
  ) {
    this.#turn = turn;
    this.#onError = onError;
    this.#fake = withGlobal({ Date: window.Date, setTimeout: () => 0, clearTimeout() {} }).createClock(now);
    const elapsed = (): number => this.now - now;
    const cancel = (id: unknown): void => {
      if (this.#pageTimers.delete(Number(id))) this.cancel(Number(id));
    };
    define(window, {
      Date: this.#fake.Date,
      setTimeout: (run: unknown, ms?: number, ...args: unknown[]) => this.#pageTimer('once', run, ms, args),
      setInterval: (run: unknown, ms?: number, ...args: unknown[]) =>
        this.#pageTimer('repeating', run, ms, args),
      requestAnimationFrame: (run: (time: number) => void) =>
        this.#pageTimer('once', () => run(elapsed()), FRAME_MS),
      requestIdleCallback: (run: (deadline: IdleDeadline) => void) =>
        this.#pageTimer('once', () => run({ didTimeout: false, timeRemaining: () => FRAME_MS }), 1),
      clearTimeout: cancel,
      clearInterval: cancel,
      cancelAnimationFrame: cancel,
      cancelIdleCallback: cancel,
    });
    define(window.performance, { now: elapsed, timeOrigin: now, mark() {}, measure() {} });
  }

  get now(): number {
    return this.#fake.now;
  }

  /** How many timeouts, intervals and animation frames the page has running. */
  get runningTimers(): number {
    return this.#pageTimers.size;
  }

  /** Whether any timer is due within this time. */
  isDueWithin(ms: number): boolean {
    return [...(this.#fake.timers?.values() ?? [])].some(({ callAt = 0 }) => callAt <= this.now + ms);
  }

  /** A timer of the grader's own. */
  after(ms: number, run: Callback): number {
    return Number(this.#fake.setTimeout(() => this.#guard(run), ms));
  }

  cancel(id: number): void {
    this.#fake.clearTimeout(id);
  }

  /** Queues React's own work, which takes no time. */
  readonly soon = (task: Callback): void => void this.#tasks.push(task);

  /** Lets the page do all that it has to do at this moment. */
  async idle(end: () => number = () => this.now): Promise<void> {
    this.onTime?.();
    do await this.runTasks();
    while (await this.onRest?.(this.now >= end()));
  }

  /** Runs promises and React's work until none is left. */
  async runTasks(): Promise<void> {
    for (let count = 0; ; count++) {
      await this.#turn();
      const task = this.#tasks.shift();
      if (!task) return;
      ensure(
        count < MOST_TASKS,
        'the page to come to rest',
        'it render again and again without end',
        'An effect probably sets state on every render. Check its dependency array: an object, array or function made during rendering is new each time.',
      );
      this.#guard(task);
    }
  }

  /**
   * Moves time to `end()`, letting the page react after each timer. A page that ticks all the time (an animation)
   * is moved on in strides after a while, sooner unless `exact`, so that it is not slow to grade.
   */
  async runUntil(end: () => number, exact: boolean): Promise<void> {
    await this.idle(end);
    for (let steps = 0; this.now < end(); steps++) {
      const stride = Math.min(end() - this.now, STRIDE_MS);
      if (this.#fake.countTimers() === 0) this.#fake.tick(end() - this.now);
      else if (steps > SINGLE_STEPS[exact ? 'exact' : 'rough']) this.#fake.tick(stride);
      else this.#runNext(end() - this.now);
      await this.idle(end);
    }
  }

  /** Runs the timers that are due next, unless `mostMs` pass first. */
  #runNext(mostMs: number): void {
    const fence = this.#fake.setTimeout(() => {}, mostMs);
    this.#fake.next();
    this.#fake.clearTimeout(fence);
    if (!this.isOneByOne) this.#fake.tick(0);
  }

  #pageTimer(kind: 'once' | 'repeating', run: unknown, ms: unknown, args: unknown[] = []): number {
    const fire = (): void => {
      if (kind === 'once') this.#pageTimers.delete(id);
      if (typeof run === 'function') this.#guard(() => Reflect.apply(run, undefined, args));
    };
    // Every timer takes some time, or a chain of zero delays would never let the clock move.
    const delay = Math.max(1, Number(ms) | 0);
    const id = Number(this.#fake[kind === 'once' ? 'setTimeout' : 'setInterval'](fire, delay));
    this.#pageTimers.set(id, kind);
    return id;
  }

  #guard(run: Callback): void {
    try {
      this.onTime?.();
      run();
    } catch (error) {
      this.#onError(error);
    }
  }
}

/** jsdom and msw call the kit's own timers. Until the returned function is called, those run on `clock`. */
export function borrowOwnTimers(clock: Clock): () => void {
  const { setTimeout, clearTimeout } = globalThis;
  define(globalThis, {
    setTimeout: (run: (...args: unknown[]) => void, ms = 0, ...args: unknown[]) =>
      clock.after(Math.max(1, ms), () => run(...args)),
    clearTimeout: (id: unknown) => (typeof id === 'number' ? clock.cancel(id) : clearTimeout(id as never)),
  });
  return () => define(globalThis, { setTimeout, clearTimeout });
}
