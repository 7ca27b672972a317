import type { FlavourParts } from '../flavour.ts';

type Timers = Partial<Record<string, (...args: unknown[]) => unknown>>;
type TimersClass = new (options: object) => Timers;

const PASSED_ON =
  `advanceTimersByTime advanceTimersByTimeAsync advanceTimersToNextTimer advanceTimersToNextTimerAsync
  advanceTimersToNextFrame runAllTimers runAllTimersAsync runOnlyPendingTimers runOnlyPendingTimersAsync runAllTicks
  runAllImmediates clearAllTimers getTimerCount setSystemTime getRealSystemTime now`.split(/\s+/);

/** The timer functions of `jest`, on the lab's own @jest/fake-timers. It is loaded when a test first asks. */
export function jestTimers({ settings, load }: FlavourParts, moduleMocker: object): Timers {
  const { major, fakeTimers } = settings;
  const made = new Map<boolean, Timers>();
  let isLegacy = fakeTimers.legacyFakeTimers === true;
  let isFake = false;
  const timers = (): Timers => {
    if (!made.has(isLegacy)) {
      const classes = load('@jest/fake-timers') as Partial<Record<string, TimersClass>>;
      const Class =
        (isLegacy ? classes.LegacyFakeTimers : classes.ModernFakeTimers) ?? classes.JestFakeTimers!;
      const same = (id: unknown): unknown => id;
      const config = { rootDir: '/', testMatch: [], fakeTimers };
      made.set(
        isLegacy,
        new Class({
          global: globalThis,
          config,
          moduleMocker,
          timerConfig: { idToRef: same, refToId: same },
        }),
      );
    }
    return made.get(isLegacy)!;
  };
  const tools: Timers = Object.fromEntries(
    PASSED_ON.map((name) => [
      name,
      (...args: unknown[]): unknown => {
        const method = timers()[name];
        if (!method)
          throw new TypeError(
            `jest.${name}() is not available when using ${isLegacy ? 'legacy' : 'modern'} fake timers.`,
          );
        return Reflect.apply(method, timers(), args);
      },
    ]),
  );
  tools.runTimersToTime = tools.advanceTimersByTime;
  tools.useRealTimers = () => {
    if (isFake) timers().useRealTimers!();
    isFake = false;
  };
  // Until Jest 28 it took a word, and since then options.
  tools.useFakeTimers = (given) => {
    const options = { ...fakeTimers, ...(typeof given === 'object' && given) };
    isLegacy =
      major >= 28
        ? options.legacyFakeTimers === true
        : major === 27
          ? given === 'legacy'
          : given !== 'modern';
    isFake = true;
    timers().useFakeTimers!(options);
  };
  if (fakeTimers.enableGlobally) tools.useFakeTimers(major >= 28 ? {} : isLegacy ? 'legacy' : 'modern');
  return tools;
}
