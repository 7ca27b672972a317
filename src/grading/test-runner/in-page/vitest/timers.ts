import { type Clock, type FakeMethod, withGlobal } from '@sinonjs/fake-timers';
import type { TestSettings } from '../../types.ts';

const FAKED = 'setTimeout clearTimeout setInterval clearInterval setImmediate clearImmediate Date'.split(
  ' ',
) as FakeMethod[];
/** jsdom's animation frames run on an interval, so they are held even where Vitest does not fake them. */
const FRAMES: FakeMethod[] = ['requestAnimationFrame', 'cancelAnimationFrame'];

interface Options {
  now?: number | Date;
  toFake?: FakeMethod[];
  toNotFake?: FakeMethod[];
  loopLimit?: number;
  shouldAdvanceTime?: boolean;
  advanceTimeDelta?: number;
}

const { setTimeout } = globalThis;

/** Waits on the page's own timer, whatever a test has put in its place. */
export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** The timer functions of `vi`. */
export function vitestTimers({
  major,
  fakeTimers,
}: TestSettings): Record<string, (...args: never[]) => unknown> {
  const PageDate = Date;
  const library = withGlobal(globalThis as never);
  let clock: Clock | undefined;
  let fakesOnlyDate = false;
  let installed = {};

  function uninstall(): void {
    // The library takes off only its own.
    if (clock) Object.assign(globalThis, installed);
    clock?.uninstall();
    clock = undefined;
  }

  function install(given: Options = {}): void {
    const { toFake, toNotFake = [], ...options }: Options = { ...fakeTimers, ...given };
    const now = options.now ?? Date.now();
    uninstall();
    fakesOnlyDate = false;
    const names = (toFake ?? [...FAKED, ...FRAMES, ...(major >= 3 ? (['performance'] as const) : [])]).filter(
      (name) => !toNotFake.includes(name),
    );
    clock = library.install({
      loopLimit: 10_000,
      shouldClearNativeTimers: true,
      ignoreMissingTimers: true,
      ...options,
      now,
      toFake: names,
    });
    installed = Object.fromEntries(
      names.filter((name) => /^(set|clear)/.test(name)).map((name) => [name, Reflect.get(globalThis, name)]),
    );
  }

  const withClock =
    <Args extends unknown[]>(use: (fake: Clock, ...args: Args) => unknown) =>
    (...args: Args): unknown => {
      if (clock && !fakesOnlyDate) return use(clock, ...args);
      throw new Error('Timers are not mocked. Call vi.useFakeTimers() first.');
    };
  return {
    // Before Vitest 4, a second call changed nothing.
    useFakeTimers: (options?: Options) =>
      clock && !fakesOnlyDate && major < 4 ? undefined : install(options),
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
    getRealSystemTime: () => PageDate.now(),
    getMockedSystemTime: () => (clock ? new Date() : null),
  };
}
