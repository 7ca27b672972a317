import type { Expect, Flavour, FlavourParts } from '../flavour.ts';
import { jestMocking } from './mocking.ts';

interface JestExpect extends Expect {
  getState: () => { assertionCalls: number };
  setState: (state: object) => void;
  extractExpectedAssertionsErrors: () => { error: Error }[];
}

export function jestFlavour(parts: FlavourParts): Flavour {
  const loaded = parts.load('expect') as JestExpect & { default?: JestExpect };
  const expect = loaded.default ?? loaded;
  return {
    expect,
    ...jestMocking(parts),
    extras: {},
    begin(name) {
      expect.extractExpectedAssertionsErrors();
      expect.setState({ currentTestName: name });
      let made = 0;
      return {
        afterBody: async () => {},
        afterHooks() {
          made = expect.getState().assertionCalls;
          const [miscount] = expect.extractExpectedAssertionsErrors();
          if (miscount) throw miscount.error;
        },
        assertions: () => made,
      };
    },
  };
}
