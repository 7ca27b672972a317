import type { Flavour, FlavourParts } from '../flavour.ts';
import { jestTimers } from './timers.ts';

type Method = (...args: unknown[]) => unknown;

/** jest-mock's class, which has had these members since Jest 24. */
type ModuleMocker = Record<'getMetadata' | 'generateFromMetadata', Method> & Partial<Record<string, Method>>;

const OF_MOCKER = 'fn spyOn replaceProperty isMockFunction clearAllMocks resetAllMocks restoreAllMocks'.split(
  ' ',
);

export function jestMocking(parts: FlavourParts): Pick<Flavour, 'mocking' | 'automock'> {
  const { limits, load } = parts;
  const { ModuleMocker } = load('jest-mock') as { ModuleMocker: new (global: object) => ModuleMocker };
  const mocker = new ModuleMocker(globalThis);
  return {
    mocking: {
      ...Object.fromEntries(OF_MOCKER.map((name) => [name, mocker[name]?.bind(mocker)])),
      ...jestTimers(parts, mocker),
      mocked: (value: unknown) => value,
      setTimeout: (ms: number) => void (limits.timeoutMs = ms),
      retryTimes: (count: number) => void (limits.retries = count),
    },
    automock: (actual) => mocker.generateFromMetadata(mocker.getMetadata(actual)),
  };
}
