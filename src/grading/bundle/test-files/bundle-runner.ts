import type { Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { MSW, RUNNER } from '../../test-runner/file-names.ts';
import { NOT_SUPPORTED, throwing } from '../../test-runner/refusals.ts';
import type { Basis } from '../basis.ts';
import { cachedFile } from '../cache.ts';
import { bundleShared } from '../packages/bundle-shared.ts';
import { buildPatched } from '../patches/build-patched.ts';
import { FAKE_TIMERS } from '../patches/fake-timers.ts';
import type { Patch } from '../patches/patch.ts';
import { VITEST_EXPECT } from '../patches/vitest-expect.ts';
import { VITEST_PRETTY_FORMAT } from '../patches/vitest-pretty-format.ts';
import { VITEST_SPY } from '../patches/vitest-spy.ts';
import { filesThroughView } from './through-view.ts';

const FROM_PAGE = ['react', 'react-dom', 'react-dom/client', 'react-dom/test-utils'];

/** The files that read the page or a mock for a test, or change something on its behalf. */
const TESTS_SIDE =
  /node_modules\/(@vitest|chai|dom-accessibility-api|@testing-library\/(?!user-event))|fake-timers|\/(setFiles|dispatchEvent|Clipboard|upload)\.js$|in-page\/mocking/;

const PATCHES = [...VITEST_EXPECT, ...VITEST_PRETTY_FORMAT, ...VITEST_SPY, ...FAKE_TIMERS];

/** What the packages name for parts of themselves that are never used here. */
const leaveOut: Plugin = {
  name: 'leave-out',
  setup(build) {
    const filter = /^(graphql|magic-string|timers(\/promises)?|perf_hooks|util)$/;
    build.onResolve({ filter }, ({ path }) => ({ path, namespace: 'left-out' }));
    build.onLoad({ filter: /^/, namespace: 'left-out' }, ({ path }) => ({
      contents: path === 'util' ? '' : throwing('Error', `${path} ${NOT_SUPPORTED}.`, 'unsupported'),
    }));
  },
};

/** The test runner, msw and these shared packages, each bundled once per install. */
export async function runnerFiles(shared: readonly string[], basis?: Basis): Promise<Record<string, string>> {
  return {
    ...(await bundleShared([...FROM_PAGE, ...shared], basis)),
    [RUNNER]: await cachedFile('test-runner.js', () => bundle(RUNNER, 'start.ts', PATCHES)),
    [MSW]: await cachedFile('test-msw.js', () => bundle(MSW, 'msw.ts', [])),
  };
}

async function bundle(name: string, entry: string, patches: Patch[]): Promise<string> {
  const { outputFiles } = await buildPatched(patches, {
    stdin: {
      contents: `module.exports = { '${name}': () => require('./src/grading/test-runner/in-page/${entry}') };`,
      resolveDir: PACKAGE_ROOT,
    },
    absWorkingDir: PACKAGE_ROOT,
    format: 'cjs',
    platform: 'browser',
    conditions: ['development', 'module'],
    external: FROM_PAGE,
    define: { 'process.env.NODE_ENV': '"test"' },
    // msw names these classes as it loads, for WebSocket handlers and streams.
    banner: {
      js: 'const __hidden = {}, __view = {}; class BroadcastChannel { addEventListener() {} } class WritableStream {}',
    },
    supported: { 'dynamic-import': false, 'optional-chain': false },
    legalComments: 'none',
    plugins: [leaveOut],
  });
  return filesThroughView(outputFiles[0]!.text, TESTS_SIDE);
}
