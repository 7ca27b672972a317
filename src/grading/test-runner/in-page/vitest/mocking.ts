import { mockObject } from '@vitest/mocker';
import type * as Spies from '@vitest/spy';
import type { Flavour, FlavourParts } from '../flavour.ts';
import { pause, vitestTimers } from './timers.ts';

/** Before version 4, the package gave a set of its mocks, and had no function for all of them. */
type AnySpies = Partial<typeof Spies> &
  Pick<typeof Spies, 'fn' | 'spyOn'> &
  Partial<Record<'mocks' | 'spies', Set<Spies.Mock>>>;

type Waiting = number | { timeout?: number; interval?: number };

export function vitestMocking({
  settings,
  load,
  limits,
}: FlavourParts): Pick<Flavour, 'mocking' | 'automock'> {
  const spies = load('@vitest/spy') as AnySpies;
  const timers = vitestTimers(settings);
  const [globals, env] = [stubsOn(globalThis), stubsOn(process.env)];
  const forAll = (method: 'mockClear' | 'mockReset' | 'mockRestore') => (): void =>
    (spies.mocks ?? spies.spies)!.forEach((mock) => mock[method]());

  async function waitFor(attempt: () => unknown, options?: Waiting): Promise<unknown> {
    const { timeout = 1000, interval = 50 } =
      typeof options === 'number' ? { timeout: options } : (options ?? {});
    for (let waited = 0; ; waited += interval) {
      if (timers.isFakeTimers!()) timers.advanceTimersByTime!(interval as never);
      try {
        return await attempt();
      } catch (error) {
        if (waited >= timeout) throw error;
      }
      await pause(interval);
    }
  }

  const createMockInstance: typeof Spies.createMockInstance =
    spies.createMockInstance ??
    (({ originalImplementation } = {}) => spies.fn(originalImplementation as never) as never);
  const automock: Flavour['automock'] = (actual, isSpy) => {
    const options = {
      type: isSpy ? 'autospy' : 'automock',
      globalConstructors: { Object, Function, RegExp, Array, Map },
      createMockInstance,
    } as const;
    return mockObject(options, { actual }).actual as unknown;
  };

  return {
    automock,
    mocking: {
      ...timers,
      fn: spies.fn,
      spyOn: spies.spyOn,
      isMockFunction: spies.isMockFunction,
      mocked: (value: unknown) => value,
      mockObject: (value: unknown, options?: { spy?: boolean }) => automock(value, options?.spy === true),
      hoisted: (make: () => unknown) => make(),
      clearAllMocks: spies.clearAllMocks ?? forAll('mockClear'),
      resetAllMocks: spies.resetAllMocks ?? forAll('mockReset'),
      restoreAllMocks: spies.restoreAllMocks ?? forAll('mockRestore'),
      stubGlobal: globals.stub,
      unstubAllGlobals: globals.restore,
      stubEnv: env.stub,
      unstubAllEnvs: env.restore,
      waitFor,
      waitUntil: (read: () => unknown, options?: Waiting) =>
        waitFor(async () => (await read()) || Promise.reject(new Error('Timed out in waitUntil!')), options),
      dynamicImportSettled: () => pause(0),
      setConfig: ({ testTimeout = limits.timeoutMs }) => void (limits.timeoutMs = testTimeout),
    },
  };
}

function stubsOn(owner: object): { stub: (name: string, value: unknown) => void; restore: () => void } {
  const before = new Map<string, PropertyDescriptor | undefined>();
  return {
    stub(name, value) {
      if (!before.has(name)) before.set(name, Object.getOwnPropertyDescriptor(owner, name));
      Object.defineProperty(owner, name, { value, writable: true, configurable: true, enumerable: true });
    },
    restore() {
      for (const [name, field] of before) {
        if (field) Object.defineProperty(owner, name, field);
        else Reflect.deleteProperty(owner, name);
      }
      before.clear();
    },
  };
}
