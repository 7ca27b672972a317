import { afterAll } from 'vitest';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { readTestConfig } from '../../../src/grading/intake/labs/config/read-test-config.ts';
import { NO_PROJECT } from '../../../src/grading/intake/project/project.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { OWN_VITEST } from '../../../src/grading/test-runner/own-vitest.ts';
import { runnerPackages } from '../../../src/grading/test-runner/tool-names.ts';
import type { TestSettings } from '../../../src/grading/test-runner/types.ts';

export const engine = await createEngine({
  jobs: 1,
  sandbox: 'off',
  limits: { ...DEFAULT_LIMITS, checkSeconds: 2 },
});
afterAll(() => engine.close());

export const IMPORTS = `import '@testing-library/jest-dom';
import { act, fireEvent, render, renderHook, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
`;

const JEST = { ...readTestConfig(new Map()).settings, environment: 'jest-fixed-jsdom' } as const;
const JEST_STACK = { names: runnerPackages(JEST) };

const side = (files: Record<string, string>, pins = NO_PROJECT.pins) => ({
  files: new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
  project: { ...NO_PROJECT, pins },
});

/** Runs `a.test.jsx` among these files. It gives each test's error message, or `ok`, and what was printed. */
export async function runFiles(
  tests: Record<string, string>,
  work: Record<string, string> = {},
  more: Partial<TestSettings> = {},
  pins = NO_PROJECT.pins,
) {
  const settings: TestSettings = { ...(more.runner === 'jest' ? JEST : OWN_VITEST), ...more };
  const done = await engine.runTests(
    {
      settings,
      stack: more.runner === 'jest' ? JEST_STACK : undefined,
      tests: side(tests, pins),
      work: side(work),
      testFiles: ['a.test.jsx'],
    },
    1,
  );
  if ('status' in done) throw new Error(done.message);
  const { tests: ran, error, abort } = done.runs[0]!;
  return {
    problem: error?.message ?? abort,
    results: Object.fromEntries(Array.from(ran, ([name, test]) => [name, test.error?.message ?? 'ok'])),
    printed: [...ran.values()].flatMap((test) => test.console),
  };
}
