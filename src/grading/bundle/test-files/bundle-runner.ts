import type { Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { MSW, RUNNER } from '../../test-runner/file-names.ts';
import { NOT_SUPPORTED, throwing } from '../../test-runner/refusals.ts';
import { cachedFile } from '../cache.ts';
import { runEsbuild } from '../run-esbuild.ts';
import { filesThroughView } from './through-view.ts';

/** The files that read the page or a mock for a test, or change something on its behalf. */
const TESTS_SIDE =
  /node_modules\/@vitest|fake-timers|in-page\/(vitest|jest)\/(mocking|timers)|in-page\/styles/;

/** tldts is a list of all the world's domain endings, by which msw sorts cookies. */
const STUBS: Record<string, string> = {
  util: '',
  tldts: `export const getDomain = (host) => host.split('.').slice(-2).join('.');`,
};

/** What the packages name for parts of themselves that are never used here. */
const leaveOut: Plugin = {
  name: 'leave-out',
  setup(build) {
    const filter = /^(graphql|magic-string|timers(\/promises)?|perf_hooks|util|tldts)$/;
    build.onResolve({ filter }, ({ path }) => ({ path, namespace: 'left-out' }));
    build.onLoad({ filter: /^/, namespace: 'left-out' }, ({ path }) => ({
      contents: path in STUBS ? STUBS[path] : throwing('Error', `${path} ${NOT_SUPPORTED}.`, 'unsupported'),
    }));
  },
};

/** The test runner and msw, each bundled once per install. */
export async function runnerFiles(): Promise<Record<string, string>> {
  return {
    [RUNNER]: await cachedFile('test-runner.js', () => bundle('start.ts')),
    [MSW]: await cachedFile('test-msw.js', () => bundle('msw.ts')),
  };
}

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await runEsbuild({
    stdin: {
      contents: `module.exports = require('./src/grading/test-runner/in-page/${entry}');`,
      resolveDir: PACKAGE_ROOT,
    },
    absWorkingDir: PACKAGE_ROOT,
    format: 'cjs',
    platform: 'browser',
    conditions: ['development', 'module'],
    define: { 'process.env.NODE_ENV': '"test"' },
    // msw names these classes as it loads, for WebSocket handlers and streams.
    banner: {
      js: 'const __view = {}; class BroadcastChannel { addEventListener() {} } class WritableStream {}',
    },
    supported: { 'dynamic-import': false, 'optional-chain': false },
    legalComments: 'none',
    plugins: [leaveOut],
  });
  return filesThroughView(outputFiles[0]!.text, TESTS_SIDE);
}
