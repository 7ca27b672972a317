import {
  addCustomEqualityTesters,
  ASYMMETRIC_MATCHERS_OBJECT,
  ChaiStyleAssertions,
  customMatchers,
  type ExpectStatic,
  getState,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from '@vitest/expect';
import * as chai from 'chai';
import { unsupported } from './unsupported.ts';

/** Where Vitest's package keeps its matchers in this bundle, in place of `globalThis`. */
declare const __hidden: Record<symbol, unknown>;

for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers])
  chai.use(plugin);

let made = 0;
let wanted: number | 'some' | undefined;

function assertThat(value: unknown, message?: string): unknown {
  made++;
  return chai.expect(value, message);
}

/** Vitest's `expect`, without its runner. */
export const expect = assertThat as ExpectStatic;

const plain = chai.expect as unknown as { extend: (expect: unknown, matchers: object) => void };
Object.assign(expect, chai.expect, __hidden[ASYMMETRIC_MATCHERS_OBJECT], {
  getState: () => getState(expect),
  setState: (state: object) => setState(state, expect),
  // A package's namespace may be given whole, with its default export.
  extend: (matchers: object) =>
    plain.extend(
      expect,
      Object.fromEntries(Object.entries(matchers).filter(([, one]) => typeof one === 'function')),
    ),
  addEqualityTesters: addCustomEqualityTesters,
  // A soft assertion fails its test too, only later.
  soft: (value: unknown, message?: string) => assertThat(value, message),
  poll: () => unsupported('expect.poll'),
  unreachable: (message = 'this line') => chai.assert.fail(`expected ${message} not to be reached`),
  assertions: (count: number) => void (wanted = count),
  hasAssertions: () => void (wanted = 'some'),
});
__hidden[GLOBAL_EXPECT] = expect;
setState({}, expect);
expect.extend(customMatchers);

/** Starts counting a test's assertions. */
export function startCounting(): void {
  made = 0;
  wanted = undefined;
}

export function assertionsMade(): number {
  return made;
}

/** Holds a test to its `expect.assertions` or `expect.hasAssertions`. */
export function checkCount(): void {
  if (wanted === undefined || (wanted === 'some' ? made > 0 : made === wanted)) return;
  throw new Error(`expected ${wanted} assertions, but ${made} were made`);
}
