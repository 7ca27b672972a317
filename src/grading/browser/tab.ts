import type { Driver, Load, LoadedPage, PageOptions, TabStart } from './driver.ts';
import { AROUND, CheckFailure, Crash, InvalidWork } from './failure.ts';
import { Api } from './network/api.ts';
import { Network } from './network/network.ts';
import { describeError, stackOf } from './program/describe-error.ts';
import { Libraries } from './program/libraries.ts';
import { type AppOptions, MountedApp } from './program/mounted-app.ts';
import type { Swallowed } from './program/swallowed.ts';
import type { TabOptions } from './tab-options.ts';
import { seededRandom } from './window/seeded-random.ts';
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

/** What runs in a tab, and how. */
interface TabSetting
  extends
    Pick<AppOptions<never>, 'program' | 'output' | 'strict' | 'onCommit'>,
    Pick<PageOptions, 'describe' | 'onObstacle'> {
  driver: Driver;
  /** For the pages' `Math.random`. */
  seed: string;
  /** Under StrictMode, renders twice but runs each effect once: it tells which of the two a failure is due to. */
  singleEffects?: boolean;
}

/** A browser tab: a run of page loads that share history, storage, time and a network. */
export class Tab<Props> {
  readonly api: Api;
  readonly network: Network;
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
  /** The window of the current page load, and what is mounted in it. */
  environment!: LoadedPage;
  app!: MountedApp<Props>;
  props: Props;
  /** The props that it had before. */
  readonly earlierProps: Props[] = [];
  readonly #driver: Driver;
  readonly #start: TabStart;
  readonly #pageOptions: PageOptions & AppOptions<Props>;
  #nextLoad: Load | undefined;
  #isSettled = false;
  #isClosed = false;
  #problem: Error | undefined;
  #lastTraffic = 0;

  constructor(setting: TabSetting, options: TabOptions<Props>) {
    this.libraries.doublesEffects = !setting.singleEffects;
    this.libraries.doublesRefs = setting.program.react === '19';
    this.props = options.props ?? ({} as Props);
    const { socketUrl, refusesSockets } = options;
    this.network = new Network({
      receive: (exchange) => this.api.receive(exchange),
      socketUrl,
      refusesSockets,
    });
    this.api = new Api({
      network: this.network,
      clock: () => this.environment.clock,
      files: setting.program.served,
      isQueryFetching: () => this.libraries.isQueryFetching,
      onTraffic: () => (this.#lastTraffic = this.environment.clock.now),
      onProblem: (problem) => (this.#problem ??= problem as Error),
    });
    Object.assign(this.api, {
      handlers: options.api ?? [],
      holding: options.holding ?? false,
      fault: options.fault,
    });
    this.#pageOptions = {
      ...setting,
      render: options.render,
      random: seededRandom(setting.seed),
      network: this.network,
      libraries: this.libraries,
      onError: this.onThrown,
      onCaught: (error) => {
        // An error that the grader planted explains nothing.
        if (error instanceof Error || /^.*\n.*grader\.js/.test(stackOf(error))) return;
        this.caught = describeError(error);
        if (this.#isSecondRouter(this.caught)) this.#problem ??= new BringsOwnRouter();
      },
      onSlip: (slip) => (this.swallowed = slip),
      onLoad: (load) => {
        this.strayLoads++;
        this.load(load);
      },
      isSettled: () => this.#isSettled,
    };
    this.#driver = setting.driver;
    this.#start = {
      url: new URL(options.url ?? '/', ORIGIN).href,
      storage: Object.entries(options.storage ?? {}),
    };
  }

  get window(): PageWindow {
    return this.environment.window;
  }

  get body(): HTMLElement {
    return this.environment.body;
  }

  /** Loads the first page, and mounts the work in it. */
  async open(): Promise<void> {
    this.running++;
    await this.#enter(this.#driver.openPage(this.#start, this.#pageOptions)).finally(() => this.running--);
  }

  /** Anything that the page throws and does not catch. The first one ends the check. */
  readonly onThrown = (error: unknown, componentStack = ''): void => {
    if (this.#problem) return;
    const text = describeError(error);
    if (error instanceof InvalidWork || error instanceof CheckFailure) this.#problem = error;
    else if (this.#isSecondRouter(text)) this.#problem = new BringsOwnRouter();
    else this.#problem = new Crash(text, `${stackOf(error)}${AROUND}${componentStack}`);
  };

  /** Asks for a page load, which happens when the page next settles. */
  load(load: Load): void {
    this.#nextLoad = load;
  }

  /** Lets the page finish reacting, or only start to, or runs it for an exact time. */
  async run(time: 'settle' | 'instant' | number): Promise<void> {
    if (this.running > 0) throw new Error(MISSING_AWAIT);
    this.running++;
    await this.#run(time).finally(() => this.running--);
  }

  async #run(time: 'settle' | 'instant' | number): Promise<void> {
    this.api.prompt();
    this.#isSettled = time === 'settle' || (time !== 'instant' && time >= SETTLE_MS);
    for (let loads = 0; ; loads++) {
      const { clock } = this.environment;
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
      await this.#navigate(this.#nextLoad);
    }
  }

  close(): void {
    this.#isClosed = true;
    this.environment?.close();
  }

  async #enter(loading: Promise<LoadedPage>): Promise<void> {
    this.environment = await loading;
    if (this.#isClosed) return this.environment.close();
    this.app = new MountedApp(this.environment, this.#pageOptions);
    this.app.start();
    this.app.render(this.props);
  }

  async #navigate({ url, perform }: Load): Promise<void> {
    if (new URL(url).origin !== ORIGIN) {
      throw new CheckFailure('to stay in the app', `the browser leave for ${url}`);
    }
    this.loads++;
    const loading = perform();
    this.#nextLoad = undefined;
    this.api.drop();
    await this.#enter(loading);
  }

  #isSecondRouter(message: string): boolean {
    return !this.#pageOptions.program.hasOwnRouter && message.includes('<Router> inside another <Router>');
  }
}
