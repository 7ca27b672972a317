import { addFetch } from './network/fetch.ts';
import type { Network } from './network/network.ts';
import { addWebSocket } from './network/socket.ts';
import { addXhr } from './network/xhr.ts';
import type { Output } from './program/output.ts';
import { attachSheet } from './style/cascade.ts';
import type { Stylesheet } from './style/sheet.ts';
import { borrowOwnTimers, Clock } from './window/clock.ts';
import { define, type PageWindow } from './window/window.ts';

/** Code for a window. Give the same object again, and it is not compiled again. */
export interface PageScript {
  /** What stack traces call it. */
  name: string;
  /** One expression. */
  code: string;
  /** What already runs in the window must not see its text. */
  isSecret?: boolean;
}

/** A new window, as a driver gives it. */
export interface Realm {
  window: PageWindow;
  /** Runs a script in the window, and gives its value. */
  evaluate: (script: PageScript) => unknown;
  /** The text of one of the harness's bundles. */
  readFile: (file: string) => string;
  /** Settles once the window's promises have, and what the driver itself does for the window. */
  turn: () => Promise<unknown>;
  /** In the emulator: has a press on a submit button submit a form that is not valid. */
  skipValidation?: () => void;
}

/** How a test file's window differs from a page's. A real browser follows neither. */
export interface RealmOptions {
  /** A test can put another object in the place of `location`. */
  hasOpenLocation?: boolean;
  /** Hears what jsdom would print: an error that nothing handled, or a part that it lacks. */
  onRemark?: (text: string) => void;
}

export interface EnvironmentOptions {
  now: number;
  /** The page's `Math.random`. */
  random: () => number;
  network: Network;
  output: Output;
  sheet: Stylesheet;
  stackTraceLimit: number;
  /** Gets what a timer or a listener throws. */
  onError: (error: unknown) => void;
}

/**
 * A window with the clock, randomness, console and network that every page gets in place of the machine's. It knows
 * nothing of what runs in it. The kit's own timers run on its clock until it is closed, so open one at a time.
 */
export class Environment {
  readonly realm: Realm;
  readonly window: PageWindow;
  readonly clock: Clock;
  readonly network: Network;
  readonly #restoreTimers: () => void;

  constructor(realm: Realm, options: EnvironmentOptions) {
    const { network, output, random, onError } = options;
    const { window } = realm;
    this.realm = realm;
    this.window = window;
    this.clock = new Clock(window, options.now, realm.turn, onError);
    this.network = network;

    attachSheet(window.document, options.sheet);
    addFetch(window, network);
    addXhr(window, network, this.clock);
    addWebSocket(window, network, this.clock);
    define(window.Math, { random });
    define(window, { console: output.forStudent(), close() {} });
    window.Error.stackTraceLimit = options.stackTraceLimit;
    // A browser's own remarks, such as on a ResizeObserver's loop, come as events with no error.
    window.addEventListener('error', ({ error, message }) => {
      if (error || !message?.startsWith('ResizeObserver')) onError(error);
    });
    this.#restoreTimers = borrowOwnTimers(this.clock);
  }

  /** With its clock stopped, nothing in the window can run again. */
  close(): void {
    this.#restoreTimers();
  }
}
