import { CheckFailure, Crash, InvalidWork } from './failure.ts';
import { Api } from './network/api.ts';
import type { ServerSocket } from './network/socket.ts';
import type { Swallowed } from './program/swallowed.ts';
import { Libraries } from './program/libraries.ts';
import { describeError, stackOf } from './program/describe-error.ts';
import type { TabOptions } from './tab-options.ts';
import { type Keepsakes, type Surroundings, type TabSetting, Visit } from './visit.ts';
import { borrowNodeTimers, START_TIME } from './window/clock.ts';
import type { TabHistory } from './window/history.ts';
import { ORIGIN, type PageWindow } from './window/window.ts';

/** The work may take a second to react, and as long again after each request and reply. */
const SETTLE_MS = 1500;
const AFTER_TRAFFIC_MS = 1100;
const LONGEST_SETTLE_MS = 4000;
/** Too short for a user to notice, or for a reply to come; long enough for `setTimeout(0)` and a frame. */
const INSTANT_MS = 20;
const MOST_LOADS = 10;

export const MISSING_AWAIT =
  'An action was still running. Put "await" before each call of open() and of a page\'s actions.';

/** The work turned out to bring its own router, so the check must start again without the supplied one. */
export class BringsOwnRouter extends Error {}

/** A browser tab: a run of page loads that share history, storage, time and a network. */
export class Tab<Props> {
  readonly api: Api;
  readonly sockets: ServerSocket[] = [];
  readonly libraries = new Libraries();
  /** Page loads since the first. */
  loads = 0;
  /** Those that the page caused itself. */
  strayLoads = 0;
  /** The last error that one of the student's boundaries, or their router's, caught. */
  caught: string | undefined;
  /** The last slip in the work's code that a `catch` hid. */
  swallowed: Swallowed | undefined;
  /** How many calls of `run` have not ended. */
  running = 0;
  visit!: Visit<Props>;
  props: Props;
  /** The props that it had before. */
  readonly earlierProps: Props[] = [];
  readonly #around: Surroundings<Props>;
  readonly #restoreTimers: () => void;
  #nextLoad: TabHistory | undefined;
  #problem: Error | undefined;
  #lastTraffic = 0;

  constructor(setting: TabSetting, options: TabOptions<Props>) {
    this.libraries.doublesEffects = !setting.singleEffects;
    this.props = options.props ?? ({} as Props);
    this.api = new Api({
      clock: () => this.visit.clock,
      files: setting.program.served,
      isQueryFetching: () => this.libraries.isQueryFetching,
      onTraffic: () => (this.#lastTraffic = this.visit.clock.now),
      onProblem: (problem) => (this.#problem ??= problem as Error),
    });
    Object.assign(this.api, {
      handlers: options.api ?? [],
      holding: options.holding ?? false,
      fault: options.fault,
    });
    this.#around = {
      ...setting,
      options,
      api: this.api,
      sockets: this.sockets,
      libraries: this.libraries,
      onThrown: this.onThrown,
      onCaught: (error) => {
        // An error that the grader planted explains nothing.
        if (error instanceof Error || /^.*\n.*grader\.js/.test(stackOf(error))) return;
        this.caught = describeError(error);
        if (this.#isSecondRouter(this.caught)) this.#problem ??= new BringsOwnRouter();
      },
      onSlip: (slip) => (this.swallowed = slip),
      onLoad: (history) => {
        this.strayLoads++;
        this.load(history);
      },
    };
    this.#restoreTimers = borrowNodeTimers(() => this.visit.clock);
    const url = new URL(options.url ?? '/', ORIGIN).href;
    this.visit = new Visit(
      {
        history: { entries: [{ url, state: null, visit: 0 }], index: 0 },
        now: START_TIME,
        localStorage: [],
        sessionStorage: [],
      },
      this.#around,
    );
    // Only now: jsdom sets a timer for each write, and timers need the visit's clock.
    Object.assign(this.visit.window.localStorage, options.storage);
  }

  get window(): PageWindow {
    return this.visit.window;
  }

  /** Whether the work could tell that the pointer moved to an element before it pressed there. */
  get hearsPointer(): boolean {
    return this.#around.program.mentions.pointer;
  }

  get body(): HTMLElement {
    return this.visit.body;
  }

  start(): void {
    this.visit.start();
    this.visit.render(this.props);
  }

  /** Anything that the page throws and does not catch. The first one ends the check. */
  readonly onThrown = (error: unknown, componentStack = ''): void => {
    if (this.#problem) return;
    const text = describeError(error);
    if (error instanceof InvalidWork || error instanceof CheckFailure) this.#problem = error;
    else if (this.#isSecondRouter(text)) this.#problem = new BringsOwnRouter();
    else this.#problem = new Crash(text, `${stackOf(error)}\n${componentStack}`);
  };

  /** Asks for a page load, which happens when the page next settles. */
  load(history: TabHistory): void {
    this.#nextLoad = history;
  }

  /** Lets the page finish reacting, or only start to, or runs it for an exact time. */
  async run(time: 'settle' | 'instant' | number): Promise<void> {
    if (this.running > 0) throw new Error(MISSING_AWAIT);
    this.running++;
    await this.#run(time).finally(() => this.running--);
  }

  async #run(time: 'settle' | 'instant' | number): Promise<void> {
    this.api.prompt();
    for (let loads = 0; ; loads++) {
      const { clock } = this.visit;
      const start = clock.now;
      const end = (): number => {
        if (this.#problem || this.#nextLoad) return clock.now;
        if (time !== 'settle') return start + (time === 'instant' ? INSTANT_MS : time);
        const quiet = Math.max(start + SETTLE_MS, this.#lastTraffic + AFTER_TRAFFIC_MS);
        return Math.min(quiet, start + LONGEST_SETTLE_MS);
      };
      await clock.runUntil(end, time !== 'settle').catch((error: unknown) => this.onThrown(error));
      if (this.#problem) throw this.#problem;
      if (!this.#nextLoad) return;
      if (loads === MOST_LOADS) throw new CheckFailure('the page to stay', 'it load again and again');
      this.#replaceVisit(this.visit.leave(this.#nextLoad));
    }
  }

  /** With its clock stopped, nothing in the window can run again. */
  close(): void {
    this.#restoreTimers();
  }

  #replaceVisit(kept: Keepsakes): void {
    const { url } = kept.history.entries[kept.history.index]!;
    if (new URL(url).origin !== ORIGIN) {
      throw new CheckFailure('to stay in the app', `the browser leave for ${url}`);
    }
    this.#nextLoad = undefined;
    this.loads++;
    this.api.drop();
    this.visit = new Visit(kept, this.#around);
    this.start();
  }

  #isSecondRouter(message: string): boolean {
    return !this.#around.program.hasOwnRouter && message.includes('<Router> inside another <Router>');
  }
}
