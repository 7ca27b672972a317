import type { TestSettings } from '../types.ts';

/** The first major that has a member, and the first that no longer does. */
type Span = [since: number, until?: number];

const SPANS: Record<TestSettings['runner'], Record<string, Span>> = {
  jest: {
    advanceTimersByTimeAsync: [29],
    advanceTimersToNextFrame: [30],
    advanceTimersToNextTimerAsync: [29],
    createMockFromModule: [26],
    failing: [28],
    genMockFromModule: [0, 30],
    isolateModulesAsync: [29],
    mocked: [27],
    replaceProperty: [29],
    runAllTimersAsync: [29],
    runOnlyPendingTimersAsync: [29],
    runTimersToTime: [0, 27],
  },
  vitest: {
    advanceTimersToNextFrame: [2],
    aroundEach: [4],
    for: [2],
    onTestFinished: [1],
    override: [4],
    poll: [2],
    scoped: [3],
    sequential: [1, 5],
  },
};

const OF_ONE_RUNNER = {
  jest: /^(x(it|test|describe)|f(it|describe)|failing|dontMock|setMock|require(Actual|Mock)|isolateModules\w*|\w+MockFromModule)$/,
  vitest:
    /^(suite|fails|for|skipIf|runIf|sequential|extend|scoped|override|aroundEach|onTest\w+|doUnmock|import(Actual|Mock))$/,
};

/** Takes away the members that the lab's runner does not have, so that a test which calls one fails as it would there. */
export function asOfMajor<Members extends object>(
  { runner, major }: TestSettings,
  members: Members,
): Members {
  for (const name of Object.getOwnPropertyNames(members)) {
    const [since, until = Infinity] = Object.hasOwn(SPANS[runner], name) ? SPANS[runner][name]! : [0];
    const isForeign = OF_ONE_RUNNER[runner === 'jest' ? 'vitest' : 'jest'].test(name);
    if (isForeign || major < since || major >= until)
      Object.defineProperty(members, name, { value: undefined });
  }
  return members;
}
