import { countTextEdits } from '../browser/inner.ts';
import { addFetch } from '../browser/network/fetch.ts';
import { addWebSocket } from '../browser/network/socket.ts';
import { addXhr } from '../browser/network/xhr.ts';
import type { Output } from '../browser/program/output.ts';
import { attachSheet } from '../browser/style/cascade.ts';
import { computedStyle } from '../browser/style/computed.ts';
import { longhandOf } from '../browser/style/longhand.ts';
import { parseSheet } from '../browser/style/sheet.ts';
import type { Clock } from '../browser/window/clock.ts';
import { structuredCloner } from '../browser/window/structured-clone.ts';
import { define, type PageWindow } from '../browser/window/window.ts';
import { createRandom } from '../kit/random.ts';
import type { TestNetwork } from './test-network.ts';
import type { TestSettings } from './types.ts';

interface Equipment {
  clock: Clock;
  network: TestNetwork;
  output: Output;
  seed: string;
  kind: TestSettings['runner'];
  onUncaught: (error: unknown) => void;
}

type Methods = Record<string, (...values: unknown[]) => void>;

/**
 * Makes a window the plain jsdom that a school's tests were written for, with none of the kit's emulation. It gives
 * the console for React and the other shared packages.
 */
export function equipWindow(window: PageWindow, equipment: Equipment): object {
  const { clock, network, output, seed, kind, onUncaught } = equipment;
  window.document.body.replaceChildren();
  countTextEdits(window);
  attachSheet(window.document, parseSheet(''));
  addFetch(window, network);
  keepFetchOrder(window, clock);
  addXhr(window, network, clock);
  addWebSocket(window, clock, {
    url: undefined,
    refuses: undefined,
    sockets: [],
    onUnserved: (what) => network.noteUnserved(what),
  });
  const { int } = createRandom(seed);
  define(window.Math, { random: () => int(0, 2 ** 32 - 1) / 2 ** 32 });
  const plain = output.forStudent() as Methods;
  const console = { ...plain };
  define(window, {
    console,
    close() {},
    structuredClone: structuredCloner(window),
    getComputedStyle: styleReader(window, kind),
  });
  window.Error.stackTraceLimit = 40;
  window.addEventListener('error', (event) => onUncaught(event.error));

  // A test may spy on the console to hear React's warnings.
  const warnings = output.forLibraries() as Methods;
  return Object.fromEntries(
    Object.keys(plain).map((name) => [
      name,
      (...values: unknown[]) => (console[name] === plain[name] ? warnings : console)[name]!(...values),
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
function styleReader(window: PageWindow, kind: Equipment['kind']): (element: HTMLElement) => object {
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
