import { type Clock, type FakeMethod, withGlobal } from '@sinonjs/fake-timers';

const FAKED = `setTimeout clearTimeout setInterval clearInterval setImmediate clearImmediate Date performance
  requestAnimationFrame cancelAnimationFrame`.split(/\s+/) as FakeMethod[];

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
const timers = withGlobal(globalThis as never);
const PageDate = Date;
let clock: Clock | undefined;
let fakesOnlyDate = false;

function useRealTimers(): void {
  clock?.uninstall();
  clock = undefined;
}

function useFakeTimers(given?: Options | string): void {
  const options: Options = typeof given === 'object' ? given : {};
  const now = options.now ?? Date.now();
  useRealTimers();
  fakesOnlyDate = false;
  clock = timers.install({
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
}

/** The timer functions of `jest` and `vi`. Without fake timers, Jest's do nothing and Vitest's throw. */
export function timerTools(isLenient: boolean): Record<string, (...args: never[]) => unknown> {
  const withClock =
    <Args extends unknown[]>(use: (fake: Clock, ...args: Args) => unknown) =>
    (...args: Args): unknown => {
      if (clock && !fakesOnlyDate) return use(clock, ...args);
      if (isLenient) return undefined;
      throw new Error('Timers are not mocked. Call vi.useFakeTimers() first.');
    };
  return {
    useFakeTimers,
    useRealTimers,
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
      useFakeTimers({ now, toFake: ['Date'] });
      fakesOnlyDate = true;
    },
    now: () => Date.now(),
    getRealSystemTime: () => PageDate.now(),
    getMockedSystemTime: () => (clock ? new Date() : null),
  };
}
