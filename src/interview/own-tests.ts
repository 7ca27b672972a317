import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import type { Kata } from '../grading/catalog/catalog.ts';
import { isTestFile } from '../grading/intake/file-names.ts';
import { readsTests } from '../grading/intake/starter.ts';
import { exerciseFolder } from '../student/progress/exercise-folder.ts';
import { taskFiles } from './record/task-files.ts';

const CONFIGS = ['vitest', 'vite'].flatMap((tool) =>
  ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `${tool}.config.${extension}`),
);

export function hasTests(workspace: string, kata: Kata): boolean {
  return taskFiles(workspace, kata).some((file) => isTestFile(file.path));
}

/** Runs the tests in these tasks' folders with Vitest, which prints the results and sets the exit code. */
export async function runOwnTests(workspace: string, katas: readonly Kata[], args: string[]): Promise<void> {
  const { parseCLI, startVitest } = await import('vitest/node');
  const { filter, options } = parseCLI(['vitest', ...args]);
  const projects = katas.map((kata) => project(workspace, kata));
  await startVitest(
    'test',
    filter,
    { watch: false, ...options, root: workspace, config: false },
    { test: { projects } },
  );
}

/** A task's own config has the last word. What it leaves unsaid is set up for Testing Library. */
function project(workspace: string, kata: Kata): TestProjectInlineConfiguration {
  const root = exerciseFolder(workspace, kata);
  const matchers = path.join(
    path.dirname(createRequire(import.meta.url).resolve('@testing-library/jest-dom/vitest')),
    'vitest.mjs',
  );
  return {
    extends: CONFIGS.map((name) => path.join(root, name)).find((file) => existsSync(file)),
    root,
    cacheDir: path.join(workspace, 'node_modules', '.vite', kata.id),
    test: { name: kata.id },
    plugins: [
      {
        name: 'testing-library',
        enforce: 'pre',
        config(config) {
          const own = config.test ?? {};
          // Where tests are marked, they must bring their own matchers, as they must in the review.
          const setupFiles = [...(readsTests(kata) ? [] : [matchers]), own.setupFiles ?? []].flat();
          config.test = { environment: 'jsdom', globals: true, ...own, setupFiles };
        },
      },
    ],
  };
}
