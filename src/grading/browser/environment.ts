import type { Context, Script } from 'node:vm';
import type { CookieJar } from 'jsdom';
import { countTextEdits } from './inner.ts';
import { addFetch } from './network/fetch.ts';
import type { Network } from './network/network.ts';
import { addWebSocket } from './network/socket.ts';
import { addXhr } from './network/xhr.ts';
import type { Output } from './program/output.ts';
import { attachSheet } from './style/cascade.ts';
import type { Stylesheet } from './style/sheet.ts';
import { borrowNodeTimers, Clock } from './window/clock.ts';
import { structuredCloner } from './window/structured-clone.ts';
import { createWindow, define, type PageWindow } from './window/window.ts';

export interface EnvironmentOptions {
  url: string;
  cookies?: CookieJar;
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
 * A new window, with the clock, randomness, console and network that every page gets in place of the machine's.
 * It knows nothing of what runs in it. Node's own timers run on its clock until it is closed, so open one at a time.
 */
export class Environment {
  readonly window: PageWindow;
  readonly clock: Clock;
  readonly network: Network;
  readonly cookies: CookieJar;
  readonly #context: Context;
  readonly #restoreTimers: () => void;

  constructor(options: EnvironmentOptions) {
    const { network, output, random, onError } = options;
    const dom = createWindow(options.url, options.cookies);
    const window = dom.window as unknown as PageWindow;
    this.window = window;
    this.clock = new Clock(window, options.now, onError);
    this.network = network;
    this.cookies = dom.cookieJar;
    this.#context = dom.getInternalVMContext();

    countTextEdits(window);
    attachSheet(window.document, options.sheet);
    addFetch(window, network);
    addXhr(window, network, this.clock);
    addWebSocket(window, network, this.clock);
    define(window.Math, { random });
    define(window, { console: output.forStudent(), close() {}, structuredClone: structuredCloner(window) });
    window.Error.stackTraceLimit = options.stackTraceLimit;
    window.addEventListener('error', (event) => onError(event.error));
    this.#restoreTimers = borrowNodeTimers(this.clock);
  }

  /** Runs a script in the window, and gives its value. */
  evaluate(script: Script): unknown {
    return script.runInContext(this.#context);
  }

  /** With its clock stopped, nothing in the window can run again. */
  close(): void {
    this.#restoreTimers();
  }
}
