import * as msw from 'msw';
import * as jsxRuntime from 'react/jsx-runtime';
import type { GRADER_IMPORTS } from '../../bundle/bundle-grader.ts';
import * as kit from '../../kit/index.ts';
import { expect } from './expect.ts';

const MODULES: Record<(typeof GRADER_IMPORTS)[number], unknown> = {
  'react-katas/kit': kit,
  'react/jsx-runtime': jsxRuntime,
  vitest: { expect },
  msw,
};

export function requireForGrader(specifier: string): unknown {
  if (Object.hasOwn(MODULES, specifier)) return MODULES[specifier as keyof typeof MODULES];
  throw new Error(`A grader cannot import "${specifier}".`);
}
