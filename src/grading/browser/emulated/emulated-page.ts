import { type UserEvent, userEvent } from '@testing-library/user-event';
import type { CookieJar } from 'jsdom';
import type { Load, LoadedPage, PageOptions } from '../driver.ts';
import { Environment } from '../environment.ts';
import type { Swallowed } from '../program/swallowed.ts';
import { type Adopt, adopter } from '../window/adopt.ts';
import { answerPrompts } from '../window/prompts.ts';
import { define } from '../window/window.ts';
import { performDefaultActions } from './default-actions.ts';
import { emulatedRealm } from './emulated-realm.ts';
import { fillGaps } from './gaps.ts';
import { connectHistory, type Navigation, type SessionHistory } from './history.ts';
import { closeBrackets } from './inline-style.ts';
import { addKeyCodes } from './key-codes.ts';
import { lackedIn, watchHollows } from './lacks.ts';
import { attachLayout } from './layout/measure.ts';
import { addLayout } from './layout/offer-layout.ts';
import { addMedia } from './media.ts';
import { addAnimate, watchMotion } from './motion.ts';
import { mendSelectors } from './selectors.ts';
import { addTopLayer, watchFocus } from './top-layer.ts';

/** What outlives a page load. */
interface SessionState {
  history: SessionHistory;
  now: number;
  cookies?: CookieJar;
  localStorage: [string, string][];
  sessionStorage: [string, string][];
}

/** One page load in jsdom. It emulates what a browser has and jsdom lacks. */
export class EmulatedPage extends Environment implements LoadedPage {
  readonly body: HTMLElement;
  readonly adopt: Adopt;
  readonly #navigation: Navigation;
  readonly #cookies: CookieJar;
  readonly #options: PageOptions;
  #hollow: string | undefined;
  #user: UserEvent | undefined;

  constructor(session: SessionState, options: PageOptions) {
    const { history, now, cookies } = session;
    const { program } = options;
    const realm = emulatedRealm(history.entries[history.index]!.url, cookies);
    super(realm, { ...options, now, sheet: program.sheet, stackTraceLimit: 30 });
    const { window, clock } = this;
    this.#cookies = realm.cookies;
    this.#options = options;
    this.body = window.document.body;
    this.adopt = adopter(window);
    this.#navigation = connectHistory(window, history, this.adopt, (next) =>
      options.onLoad(this.#load(next)),
    );
    for (const [key, value] of session.localStorage) window.localStorage.setItem(key, value);
    for (const [key, value] of session.sessionStorage) window.sessionStorage.setItem(key, value);

    attachLayout(window.document, program.layoutFile);
    answerPrompts(window, options.output);
    fillGaps(window);
    addLayout(window, clock);
    addTopLayer(window, clock);
    addAnimate(window, clock);
    closeBrackets(window);
    mendSelectors(window);
    if (program.mentions.boxes) watchHollows(window, (name) => (this.#hollow ??= name));
    // Each of these costs time on every page, and only code that names it can tell.
    const { media, transitions, animations } = program.mentions;
    if (media) addMedia(window, clock);
    const moveOn = transitions || animations ? watchMotion(window, clock, transitions) : undefined;
    const dropLostFocus = watchFocus(window.document);
    clock.onRest = () => (dropLostFocus(), moveOn?.());
    performDefaultActions(window, clock);
    addKeyCodes(window);
    define(window, { reportError: (error: unknown) => options.onError(error) });
  }

  get user(): UserEvent {
    return (this.#user ??= userEvent.setup({
      document: this.window.document,
      delay: null,
      pointerEventsCheck: 0,
      skipHover: !this.#options.program.mentions.pointer,
    }));
  }

  lacked(error: Swallowed | undefined): string | undefined {
    return (error && lackedIn(error, this.#options.program.code)) ?? this.#hollow;
  }

  reloading(): Load {
    return this.#load(this.#navigation.read());
  }

  visiting(url: string): Load {
    return this.#load(this.#navigation.leadingTo(url));
  }

  #load(history: SessionHistory): Load {
    return {
      url: history.entries[history.index]!.url,
      perform: async () => new EmulatedPage(this.#leave(history), this.#options),
    };
  }

  /** Tells the page that it is being left, and gives what the next one keeps. */
  #leave(history: SessionHistory): SessionState {
    const { window } = this;
    for (const type of ['beforeunload', 'pagehide', 'unload']) window.dispatchEvent(new window.Event(type));
    this.close();
    return {
      history,
      now: this.clock.now,
      localStorage: Object.entries(window.localStorage),
      sessionStorage: Object.entries(window.sessionStorage),
      cookies: this.#cookies,
    };
  }
}
