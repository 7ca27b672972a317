import type * as Matchers from '@vitest/expect';
import type * as Chai from 'chai';
import type { Expect, Flavour, FlavourParts } from '../flavour.ts';
import { hidden } from '../hidden-globals.ts';
import { asOfMajor } from '../since.ts';
import { poller } from './poll.ts';

/** What Vitest's matchers write on the test that they belong to. */
interface Task {
  type: 'test';
  name: string;
  context: object;
  promises?: Promise<unknown>[];
  onFinished?: (() => void)[];
  result?: { errors?: Error[] };
}

/** Vitest's `expect`, without its runner. */
export function vitestExpect({ settings, load }: FlavourParts): Pick<Flavour, 'expect' | 'begin' | 'extras'> {
  const matchers = load('@vitest/expect') as Partial<typeof Matchers> &
    Pick<typeof Matchers, 'getState' | 'setState'>;
  const chai = load('chai') as typeof Chai;
  for (const name of [
    'JestExtend',
    'JestChaiExpect',
    'ChaiStyleAssertions',
    'JestAsymmetricMatchers',
  ] as const)
    if (matchers[name]) chai.use(matchers[name]);

  let task: Task | undefined;
  let made = 0;
  let wanted: number | 'some' | undefined;
  let unpolled = 0;
  const assertThat = (value: unknown, message?: string): { withContext: (flags: object) => object } => {
    made++;
    const assertion = chai.expect(value, message) as unknown as { withTest?: (task?: Task) => never };
    return (task && assertion.withTest ? assertion.withTest(task) : assertion) as never;
  };
  const expect = assertThat as unknown as Matchers.ExpectStatic & Expect;
  const plain = chai.expect as unknown as { extend: (expect: unknown, matchers: object) => void };
  const members = {
    getState: () => matchers.getState(expect),
    setState: (state: object) => matchers.setState(state, expect),
    // A package's namespace may be given whole, with its default export.
    extend: (added: object) =>
      plain.extend(
        expect,
        Object.fromEntries(Object.entries(added).filter(([, one]) => typeof one === 'function')),
      ),
    addEqualityTesters: matchers.addCustomEqualityTesters,
    assert: chai.assert,
    soft(value: unknown, message?: string) {
      const assertion = assertThat(value, message);
      chai.util.flag(assertion, 'soft', true);
      expect.setState({ soft: true } as never);
      return assertion;
    },
    poll: poller(
      (value) => chai.expect(value),
      settings.major,
      (change) => (made++, (unpolled += change)),
    ),
    unreachable: (message = 'this line') => chai.assert.fail(`expected ${message} not to be reached`),
    assertions: (count: number) => void (wanted = count),
    hasAssertions: () => void (wanted = 'some'),
  };
  Object.assign(
    expect,
    chai.expect,
    hidden[matchers.ASYMMETRIC_MATCHERS_OBJECT!],
    asOfMajor(settings, members),
  );
  Object.defineProperty(hidden, matchers.GLOBAL_EXPECT!, {
    value: expect,
    configurable: true,
    writable: true,
  });
  expect.setState({});
  expect.extend(matchers.customMatchers ?? {});

  return {
    expect,
    extras: { assert: chai.assert, chai, should: chai.should, expectTypeOf: anything, assertType() {} },
    begin(name) {
      const own: Task = (task = { type: 'test', name, context: {} });
      [made, wanted, unpolled] = [0, undefined, 0];
      expect.setState({ currentTestName: name, soft: false } as never);
      return {
        async afterBody() {
          // An assertion that the test did not await counts all the same. From Vitest 5, forgetting is a failure.
          for (const one of await Promise.allSettled((settings.major > 0 && own.promises) || []))
            if (one.status === 'rejected') throw one.reason;
          if (settings.major >= 5) for (const check of own.onFinished ?? []) check();
          const [soft] = own.result?.errors ?? [];
          if (soft) throw soft;
          if (unpolled > 0) throw new Error('expect.poll(…) was not awaited.');
          if (wanted === undefined || (wanted === 'some' ? made > 0 : made === wanted)) return;
          throw new Error(`expected ${wanted} assertions, but ${made} were made`);
        },
        afterHooks: () => void (task = undefined),
        assertions: () => made,
      };
    },
  };
}

/** Assertions about types do nothing when the tests run. */
const anything: () => unknown = new Proxy(() => {}, {
  get: (_, key) => (key === 'then' ? undefined : anything),
  apply: () => anything,
});
