import { Environment, type EnvironmentOptions, type Realm } from '../browser/environment.ts';
import { mediaMatcher } from '../browser/style/media.ts';
import { parseSheet } from '../browser/style/sheet.ts';
import { type Clock, START_TIME } from '../browser/window/clock.ts';
import { define, type PageWindow } from '../browser/window/window.ts';
import type { TestSettings } from './types.ts';

type Methods = Record<string, (...values: unknown[]) => void>;

/** The window of one test file: the plain jsdom that a school's tests were written for, with none of a tab's emulation. */
export class TestEnvironment extends Environment {
  /** The console for React and the other shared packages. */
  readonly libraryConsole: object;

  constructor(
    realm: Realm,
    { jsdom, environment }: TestSettings,
    options: Pick<EnvironmentOptions, 'random' | 'network' | 'output' | 'onError'>,
  ) {
    super(realm, { ...options, now: START_TIME, sheet: parseSheet(''), stackTraceLimit: 40 });
    const { window, clock } = this;
    window.document.body.replaceChildren();
    clock.isOneByOne = true;
    keepFetchOrder(window, clock);
    if (jsdom >= 30 || environment === 'happy-dom') define(window, { matchMedia: mediaMatcher(window) });
    // Until then, jsdom submitted a form whatever its fields held.
    if (jsdom < 19) realm.skipValidation?.();
    this.libraryConsole = followingSpies(window.console, options.output.forLibraries());
  }
}

/** A test may spy on the console to hear React's warnings. Each method goes to `warnings` until one does. */
function followingSpies(console: object, warnings: object): object {
  return Object.fromEntries(
    Object.entries(console).map(([name, method]) => [
      name,
      (...values: unknown[]) =>
        ((Reflect.get(console, name) === method ? warnings : console) as Methods)[name]!(...values),
    ]),
  );
}

/** Reading a body takes a moment, in which a later GET would overtake a POST. So each starts in a task of its own. */
function keepFetchOrder(window: PageWindow, clock: Clock): void {
  const [fetch, PagePromise] = [window.fetch.bind(window), window.Promise];
  define(window, {
    fetch: (...args: Parameters<typeof fetch>) =>
      new PagePromise((resolve) => clock.soon(() => resolve(fetch(...args)))),
  });
}
