import { Environment, type EnvironmentOptions, type Realm } from '../browser/environment.ts';
import { computedStyle } from '../browser/style/computed.ts';
import { longhandOf } from '../browser/style/longhand.ts';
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
    kind: TestSettings['runner'],
    options: Pick<EnvironmentOptions, 'random' | 'network' | 'output' | 'onError'>,
  ) {
    super(realm, { ...options, now: START_TIME, sheet: parseSheet(''), stackTraceLimit: 40 });
    const { window, clock } = this;
    window.document.body.replaceChildren();
    keepFetchOrder(window, clock);
    define(window, { getComputedStyle: styleReader(window, kind) });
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

/** Jest's jsdom gives a value as it was written. The later ones that Vitest uses work out colours. */
function styleReader(window: PageWindow, kind: TestSettings['runner']): (element: HTMLElement) => object {
  const jsdomStyle = window.getComputedStyle.bind(window);
  return (element) => {
    const read = (property: string): string => {
      if (property === 'display' || property === 'visibility')
        return computedStyle(element).getPropertyValue(property);
      const first =
        kind === 'jest' ? element.style : /color/.test(property) ? jsdomStyle(element) : element.style;
      return first?.getPropertyValue(property) || longhandOf(element, property);
    };
    return new Proxy(
      {},
      {
        get(_, key): unknown {
          if (typeof key !== 'string') return undefined;
          if (key === 'getPropertyValue') return (property: string) => read(property);
          return read(key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`));
        },
      },
    );
  };
}
