import type { CookieJar } from 'jsdom';
import type { ReactNode } from 'react';
import { InvalidWork } from './failure.ts';
import { countTextEdits } from './inner.ts';
import { attachLayout } from './layout/measure.ts';
import type { Api } from './network/api.ts';
import { addFetch } from './network/fetch.ts';
import { addWebSocket, type ServerSocket } from './network/socket.ts';
import { addXhr } from './network/xhr.ts';
import type { Libraries } from './program/libraries.ts';
import { createModules, type Modules } from './program/modules.ts';
import type { Output } from './program/output.ts';
import { pickComponent } from './program/pick-component.ts';
import type { Program } from './program/compile-program.ts';
import { missingImport } from './program/missing-import.ts';
import { type Swallowed, watchCatches } from './program/swallowed.ts';
import { mountStage } from './program/stage.ts';
import { attachSheet } from './style/cascade.ts';
import type { Scene, TabOptions } from './tab-options.ts';
import { type Adopt, adopter } from './window/adopt.ts';
import { Clock } from './window/clock.ts';
import { performDefaultActions } from './window/default-actions.ts';
import { addKeyCodes, renderAfterEachEvent } from './window/events.ts';
import { fillGaps } from './window/gaps.ts';
import { connectHistory, type Navigator, type TabHistory } from './window/history.ts';
import { closeBrackets } from './window/inline-style.ts';
import { addLayout } from './window/layout.ts';
import { addMedia } from './window/media.ts';
import { addAnimate, watchMotion } from './window/motion.ts';
import { mendSelectors } from './window/selectors.ts';
import { addTopLayer } from './window/top-layer.ts';
import { createWindow, define, type PageWindow } from './window/window.ts';

/** What outlives a page load. */
export interface Keepsakes {
  history: TabHistory;
  now: number;
  localStorage: [string, string][];
  sessionStorage: [string, string][];
  cookies?: CookieJar;
}

/** What runs in a tab, and how. */
export interface TabSetting {
  program: Program;
  output: Output;
  /** The page's `Math.random`. */
  random: () => number;
  strict: boolean;
  /** Under StrictMode, renders twice but runs each effect once: it tells which of the two a failure is due to. */
  singleEffects?: boolean;
  /** Called each time that React changes the page. */
  onCommit?: (body: HTMLElement) => void;
}

/** What a visit gets from its tab. */
export interface Surroundings<Props> extends TabSetting {
  options: TabOptions<Props>;
  api: Api;
  sockets: ServerSocket[];
  libraries: Libraries;
  onThrown: (error: unknown, componentStack?: string) => void;
  onCaught: (error: unknown) => void;
  onSlip: (slip: Swallowed) => void;
  onLoad: (history: TabHistory) => void;
}

/** One page load: a new window, with new modules. */
export class Visit<Props> {
  readonly window: PageWindow;
  readonly body: HTMLElement;
  readonly container: HTMLElement;
  readonly clock: Clock;
  readonly navigator: Navigator;
  readonly adopt: Adopt;
  readonly #around: Surroundings<Props>;
  readonly #modules: Modules;
  readonly #cookies: CookieJar;
  #show: (content: ReactNode) => void = () => {};
  #scene: Omit<Scene<Props>, 'props'> | undefined;

  constructor(kept: Keepsakes, around: Surroundings<Props>) {
    const { program, output, options, api, libraries, onThrown } = around;
    const dom = createWindow(kept.history.entries[kept.history.index]!.url, kept.cookies);
    const window = dom.window as unknown as PageWindow;
    this.window = window;
    this.body = window.document.body;
    this.container = window.document.getElementById('root')!;
    this.#around = around;
    this.#cookies = dom.cookieJar;
    this.adopt = adopter(window);
    this.clock = new Clock(window, kept.now, onThrown);
    this.navigator = connectHistory(window, kept.history, this.adopt, around.onLoad);
    for (const [key, value] of kept.localStorage) window.localStorage.setItem(key, value);
    for (const [key, value] of kept.sessionStorage) window.sessionStorage.setItem(key, value);

    countTextEdits(window);
    attachSheet(window.document, program.sheet);
    attachLayout(window.document, program.layoutFile);
    fillGaps(window, around.random, (text) => output.print([`alert: ${text}`]));
    addLayout(window, this.clock);
    addTopLayer(window, this.clock);
    addAnimate(window, this.clock);
    closeBrackets(window);
    mendSelectors(window);
    // Each of these costs time on every page, and only code that names it can tell.
    const { media, transitions, animations } = program.mentions;
    if (media) addMedia(window, this.clock);
    if (transitions || animations) watchMotion(window, this.clock, transitions);
    performDefaultActions(window, this.clock);
    addKeyCodes(window);
    addFetch(window, api);
    addXhr(window, api, this.clock);
    addWebSocket(window, this.clock, {
      url: options.socketUrl,
      refuses: options.refusesSockets,
      sockets: around.sockets,
      onUnserved: (what) => api.noteUnserved(what),
    });
    define(window, {
      console: output.forStudent(),
      close() {},
      reportError: (error: unknown) => onThrown(error),
    });
    window.Error.stackTraceLimit = 30;
    window.addEventListener('error', (event) => onThrown(event.error));
    if (around.onCommit) this.#watchCommits(around.onCommit);

    const surroundings = {
      console: output.forLibraries(),
      soon: this.clock.soon,
      libraries,
      onCatch: watchCatches(window, around.onSlip),
    };
    this.#modules = createModules(dom.getInternalVMContext(), program, surroundings);
  }

  /** Runs the student's files. */
  start(): void {
    const { program, strict, onThrown, onCaught } = this.#around;
    const stageOptions = { strict, onCrash: onThrown, onCaught };
    this.#show = mountStage(this.container, this.#modules, program, stageOptions);
    renderAfterEachEvent(this.#modules.load<typeof import('react-dom')>('react-dom').flushSync);
    try {
      const exports = this.#modules.runSubmission();
      const App = pickComponent(exports);
      if (typeof App === 'string') throw new InvalidWork(App);
      this.#scene = { App: App as Scene<Props>['App'], exports, React: this.#modules.load('react') };
    } catch (error) {
      onThrown(error);
    }
  }

  render(props: Props): void {
    if (!this.#scene) return;
    const scene = { ...this.#scene, props: this.adopt(props) };
    const { render } = this.#around.options;
    this.#show(render ? render(scene) : scene.React.createElement(scene.App as never, scene.props as never));
  }

  missingImport(): ReturnType<typeof missingImport> {
    return missingImport(this.#around.program, this.#modules);
  }

  unmount(): void {
    this.#show(null);
  }

  /** Tells the page that it is being left, and gives what the next one keeps. */
  leave(history: TabHistory): Keepsakes {
    const { window } = this;
    for (const type of ['beforeunload', 'pagehide', 'unload']) window.dispatchEvent(new window.Event(type));
    return {
      history,
      now: this.clock.now,
      localStorage: Object.entries(window.localStorage),
      sessionStorage: Object.entries(window.sessionStorage),
      cookies: this.#cookies,
    };
  }

  /** React tells its developer tools of every commit, even one that the next replaces before a paint. */
  #watchCommits(onCommit: (body: HTMLElement) => void): void {
    const onCommitFiberRoot = (): void => onCommit(this.body);
    define(this.window, {
      __REACT_DEVTOOLS_GLOBAL_HOOK__: {
        supportsFiber: true,
        checkDCE() {},
        inject: () => 1,
        onCommitFiberRoot,
      },
    });
  }
}
