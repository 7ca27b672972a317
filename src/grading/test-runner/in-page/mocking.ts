import * as spies from '@vitest/spy';
import type { TestSettings } from '../types.ts';
import { timerTools } from './fake-timers.ts';

const { setTimeout } = globalThis;

type Tools = Record<
  'advanceTimersByTime' | 'clearAllMocks' | 'resetAllMocks' | 'restoreAllMocks',
  (...args: never[]) => unknown
>;

/** What `jest` and `vi` offer, apart from module mocks. */
export function mockingTools({ runner, resetEmpties }: TestSettings, run: { timeoutMs: number }): Tools {
  const timers = timerTools(runner === 'jest');
  const made = new Set<spies.Mock>();
  const adapted = (mock: spies.Mock): spies.Mock => {
    if (!resetEmpties || made.has(mock)) return mock;
    made.add(mock);
    const reset = mock.mockReset.bind(mock);
    mock.mockReset = () => reset().mockImplementation(() => undefined);
    return mock;
  };
  const [globals, env] = [stubsOn(globalThis), stubsOn(process.env)];

  async function waitFor(attempt: () => unknown, options?: number | { timeout?: number; interval?: number }) {
    const { timeout = 1000, interval = 50 } =
      typeof options === 'number' ? { timeout: options } : (options ?? {});
    for (let waited = 0; ; waited += interval) {
      if (timers.isFakeTimers!()) timers.advanceTimersByTime!(interval as never);
      try {
        return await attempt();
      } catch (error) {
        if (waited >= timeout) throw error;
      }
      await new Promise((resolve) => setTimeout(resolve, interval));
    }
  }

  const tools = {
    ...(timers as Pick<Tools, 'advanceTimersByTime'>),
    fn: (implementation?: () => unknown) => adapted(spies.fn(implementation)),
    spyOn: (...args: unknown[]) => adapted(Reflect.apply(spies.spyOn, undefined, args) as spies.Mock),
    isMockFunction: spies.isMockFunction,
    mocked: (value: unknown) => value,
    hoisted: (make: () => unknown) => make(),
    clearAllMocks: spies.clearAllMocks,
    resetAllMocks: spies.resetAllMocks,
    restoreAllMocks: spies.restoreAllMocks,
    stubGlobal: globals.stub,
    unstubAllGlobals: globals.restore,
    stubEnv: env.stub,
    unstubAllEnvs: env.restore,
    waitFor,
    setTimeout: (ms: number) => void (run.timeoutMs = ms),
    setConfig: ({ testTimeout = run.timeoutMs }) => void (run.timeoutMs = testTimeout),
  };
  return tools;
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
