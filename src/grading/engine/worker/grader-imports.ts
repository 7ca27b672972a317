import * as msw from 'msw';
import * as jsxRuntime from 'react/jsx-runtime';
import type { ProgramSource } from '../../browser/program/compile-program.ts';
import type { GRADER_IMPORTS } from '../../bundle/bundle-grader.ts';
import * as kit from '../../kit/index.ts';
import { expect } from './expect.ts';
import * as jsxRuntime18 from './jsx-runtime-18.ts';

const MODULES: Record<(typeof GRADER_IMPORTS)[number], unknown> = {
  'react-katas/kit': kit,
  'react/jsx-runtime': jsxRuntime,
  vitest: { expect },
  msw,
};

export function requireForGrader(specifier: string, react: ProgramSource['react']): unknown {
  if (specifier === 'react/jsx-runtime' && react === '18') return jsxRuntime18;
  if (Object.hasOwn(MODULES, specifier)) return MODULES[specifier as keyof typeof MODULES];
  throw new Error(`A grader cannot import "${specifier}".`);
}
