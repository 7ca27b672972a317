import { GLOBAL_EXPECT, JestAsymmetricMatchers, JestChaiExpect, JestExtend } from '@vitest/expect';
import * as chai from 'chai';

chai.use(JestExtend);
chai.use(JestChaiExpect);
chai.use(JestAsymmetricMatchers);

/** Vitest's `expect`, without its runner. */
export const expect: unknown = chai.expect;
Object.defineProperty(globalThis, GLOBAL_EXPECT, { value: expect });
