import { Environment, type EnvironmentOptions } from './environment.ts';
import { attachLayout } from './layout/measure.ts';
import type { Program } from './program/compile-program.ts';
import { type Adopt, adopter } from './window/adopt.ts';
import { performDefaultActions } from './window/default-actions.ts';
import { fillGaps } from './window/gaps.ts';
import { connectHistory, type Navigation, type SessionHistory } from './window/history.ts';
import { closeBrackets } from './window/inline-style.ts';
import { addKeyCodes } from './window/key-codes.ts';
import { addLayout } from './window/layout.ts';
import { addMedia } from './window/media.ts';
import { addAnimate, watchMotion } from './window/motion.ts';
import { mendSelectors } from './window/selectors.ts';
import { addTopLayer } from './window/top-layer.ts';
import { define } from './window/window.ts';

/** What outlives a page load. */
export interface SessionState extends Pick<EnvironmentOptions, 'now' | 'cookies'> {
  history: SessionHistory;
  localStorage: [string, string][];
  sessionStorage: [string, string][];
}

export interface TabEnvironmentOptions extends Pick<
  EnvironmentOptions,
  'random' | 'network' | 'output' | 'onError'
> {
  program: Pick<Program, 'sheet' | 'layoutFile' | 'mentions'>;
  /** Called whenever a browser would load a page. */
  onLoad: (history: SessionHistory) => void;
}

/** The window of one page load in a tab. It emulates what a browser has and jsdom lacks. */
export class TabEnvironment extends Environment {
  readonly body: HTMLElement;
  readonly navigation: Navigation;
  readonly adopt: Adopt;

  constructor(session: SessionState, { program, onLoad, ...options }: TabEnvironmentOptions) {
    const { history, now, cookies } = session;
    const { url } = history.entries[history.index]!;
    super({ ...options, url, now, cookies, sheet: program.sheet, stackTraceLimit: 30 });
    const { window, clock } = this;
    this.body = window.document.body;
    this.adopt = adopter(window);
    this.navigation = connectHistory(window, history, this.adopt, onLoad);
    for (const [key, value] of session.localStorage) window.localStorage.setItem(key, value);
    for (const [key, value] of session.sessionStorage) window.sessionStorage.setItem(key, value);

    attachLayout(window.document, program.layoutFile);
    fillGaps(window, (text) => options.output.print([`alert: ${text}`]));
    addLayout(window, clock);
    addTopLayer(window, clock);
    addAnimate(window, clock);
    closeBrackets(window);
    mendSelectors(window);
    // Each of these costs time on every page, and only code that names it can tell.
    const { media, transitions, animations } = program.mentions;
    if (media) addMedia(window, clock);
    if (transitions || animations) watchMotion(window, clock, transitions);
    performDefaultActions(window, clock);
    addKeyCodes(window);
    define(window, { reportError: (error: unknown) => options.onError(error) });
  }

  /** Tells the page that it is being left, and gives what the next one keeps. */
  unload(history: SessionHistory): SessionState {
    const { window } = this;
    for (const type of ['beforeunload', 'pagehide', 'unload']) window.dispatchEvent(new window.Event(type));
    return {
      history,
      now: this.clock.now,
      localStorage: Object.entries(window.localStorage),
      sessionStorage: Object.entries(window.sessionStorage),
      cookies: this.cookies,
    };
  }
}
