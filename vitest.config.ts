import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';

// Tests leave the user's own ~/.react-katas alone.
process.env['KATA_HOME'] = fileURLToPath(new URL('node_modules/.cache/react-katas-home', import.meta.url));

const SLOW = { testTimeout: 120_000, hookTimeout: 120_000 };

/** Checks run on the same jsdom here as in a worker. A test that imports jsdom itself gets the package. */
const patchedJsdom: Plugin = {
  name: 'patched-jsdom',
  enforce: 'pre',
  resolveId(id, importer) {
    if (id !== 'jsdom' || !importer?.includes('/src/grading/')) return undefined;
    return this.resolve(fileURLToPath(new URL('src/grading/engine/patched-jsdom.ts', import.meta.url)));
  },
};

export default defineConfig({
  test: {
    // Work is bundled outside Vitest's module graph, so watch mode must be told which grader a file belongs to.
    watchTriggerPatterns: [
      {
        pattern: /.*\/(?:exercises|solutions)\/([^/]+)\//,
        testsToRun: (_file, [, id]) => `graders/${id}/grader.test.tsx`,
      },
    ],
    projects: [
      {
        plugins: [patchedJsdom],
        test: {
          name: 'harness',
          // These give the same on every machine. The `browser` project has the tests that need one.
          env: { KATA_BROWSER: 'no-browser' },
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/{browser,install}/**'],
          ...SLOW,
        },
      },
      {
        plugins: [patchedJsdom],
        test: { name: 'browser', include: ['tests/browser/**/*.test.ts'], ...SLOW },
      },
      {
        test: {
          name: 'install',
          include: ['tests/install/**/*.test.ts'],
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
      {
        plugins: [patchedJsdom],
        test: {
          name: 'graders',
          include: ['graders/*/grader.test.tsx'],
          setupFiles: ['src/grading/engine/vitest-host.ts'],
          ...SLOW,
        },
      },
    ],
  },
});
