import { type Clock, type FakeMethod, withGlobal } from '@sinonjs/fake-timers';
import { fn } from '@vitest/spy';

const FAKED = `setTimeout clearTimeout setInterval clearInterval setImmediate clearImmediate Date performance
  requestAnimationFrame cancelAnimationFrame`.split(/\s+/) as FakeMethod[];

const SPIED = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] as const;

/** Jest's options and Vitest's together. */
interface Options {
  now?: number | Date;
  toFake?: FakeMethod[];
  doNotFake?: FakeMethod[];
  advanceTimers?: boolean | number;
  shouldAdvanceTime?: boolean;
  advanceTimeDelta?: number;
}

// The page's clock is made by the same library, which will not install over itself.
Object.defineProperty(Date, 'isFake', { value: false });
const PageDate = Date;
let clock: Clock | undefined;
let fakesOnlyDate = false;
let installed = {};

function uninstall(): void {
  // The library takes off only its own.
  if (clock) Object.assign(globalThis, installed);
  clock?.uninstall();
  clock = undefined;
}

function install(given?: Options | string): void {
  const options: Options = typeof given === 'object' ? given : {};
  const now = options.now ?? Date.now();
  uninstall();
  fakesOnlyDate = false;
  clock = withGlobal(globalThis as never).install({
    now,
    toFake: FAKED.filter(
      (name) => (options.toFake ?? FAKED).includes(name) && !options.doNotFake?.includes(name),
    ),
    loopLimit: 10_000,
    shouldClearNativeTimers: true,
    shouldAdvanceTime: Boolean(options.advanceTimers ?? options.shouldAdvanceTime),
    advanceTimeDelta:
      typeof options.advanceTimers === 'number' ? options.advanceTimers : options.advanceTimeDelta,
  });
  installed = Object.fromEntries(SPIED.map((name) => [name, globalThis[name]]));
}

/** The timer functions of `jest` and `vi`. Without fake timers, Jest's do nothing and Vitest's throw. */
export function timerTools(isJest: boolean): Record<string, (...args: never[]) => unknown> {
  const withClock =
    <Args extends unknown[]>(use: (fake: Clock, ...args: Args) => unknown) =>
    (...args: Args): unknown => {
      if (clock && !fakesOnlyDate) return use(clock, ...args);
      if (isJest) return undefined;
      throw new Error('Timers are not mocked. Call vi.useFakeTimers() first.');
    };
  return {
    useFakeTimers(options?: Options | string) {
      install(options);
      // Jest's older fake timers are mocks too, and tests of its time ask how they were called.
      for (const name of isJest ? SPIED : []) {
        if ('clock' in globalThis[name])
          Object.assign(globalThis, { [name]: Object.assign(fn(globalThis[name]), { clock }) });
      }
    },
    useRealTimers: uninstall,
    isFakeTimers: () => clock !== undefined && !fakesOnlyDate,
    advanceTimersByTime: withClock((fake, ms: number) => void fake.tick(ms)),
    advanceTimersByTimeAsync: withClock((fake, ms: number) => fake.tickAsync(ms)),
    advanceTimersToNextTimer: withClock((fake, steps: number = 1) => {
      for (let step = 0; step < steps; step++) {
        fake.next();
        fake.tick(0);
      }
    }),
    advanceTimersToNextTimerAsync: withClock((fake) => fake.nextAsync().then(() => fake.tickAsync(0))),
    advanceTimersToNextFrame: withClock((fake) => void fake.runToFrame()),
    runAllTimers: withClock((fake) => void fake.runAll()),
    runAllTimersAsync: withClock((fake) => fake.runAllAsync()),
    runOnlyPendingTimers: withClock((fake) => void fake.runToLast()),
    runOnlyPendingTimersAsync: withClock((fake) => fake.runToLastAsync()),
    runAllTicks: withClock((fake) => fake.runMicrotasks()),
    getTimerCount: withClock((fake) => fake.countTimers()),
    clearAllTimers() {
      const now = clock?.now;
      clock?.reset();
      clock?.setSystemTime(now);
    },
    setSystemTime(time: string | number | Date) {
      const now = new PageDate(time).getTime();
      if (clock) return clock.setSystemTime(now);
      install({ now, toFake: ['Date'] });
      fakesOnlyDate = true;
    },
    now: () => Date.now(),
    getRealSystemTime: () => PageDate.now(),
    getMockedSystemTime: () => (clock ? new Date() : null),
  };
}
