import type { Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { MSW, RUNNER } from '../../suite/file-names.ts';
import { NOT_SUPPORTED } from '../../suite/refusals.ts';
import type { Basis } from '../basis.ts';
import { cachedFile } from '../cache.ts';
import { bundleShared } from '../packages/bundle-shared.ts';
import { type Patch, patchPlugin } from '../patches.ts';
import { runEsbuild } from '../run-esbuild.ts';
import { filesThroughView } from './through-view.ts';

const FROM_PAGE = ['react', 'react-dom', 'react-dom/client', 'react-dom/test-utils'];
const EXPECT = '@vitest/expect/dist/index.js';
const SPY = '@vitest/spy/dist/index.js';

/** The files that read the page or a mock for a test, or change something on its behalf. */
const TESTS_SIDE =
  /node_modules\/(@vitest|chai|dom-accessibility-api|@testing-library\/(?!user-event))|fake-timers|\/(setFiles|dispatchEvent|Clipboard|upload)\.js$|in-page\/mocking/;

const PATCHES: Patch[] = [
  // On the window, the work could reach `expect` and its matchers.
  { file: EXPECT, find: /globalThis(?=\[|, [A-Z])/g, replace: '__hidden' },
  // Otherwise the work could give an object that claims to equal anything.
  { file: EXPECT, find: '"asymmetricMatch" in obj &&', replace: 'obj instanceof AsymmetricMatcher &&' },
  // It knows an element by the name of its class, and bundling the worker renames some of jsdom's.
  {
    file: '@vitest/pretty-format/dist/index.js',
    find: /(?<=testName\(|const (?:constructorN|n)ame = |return )(val|collection)\.constructor\.name/g,
    replace: '($1[Symbol.toStringTag] ?? $&)',
  },
  // Its dates extend those of the page's clock, which have been given a constructor for good.
  {
    file: 'fake-timers/src/fake-timers-src.js',
    find: /Object\.defineProperty\(this, "constructor", \{[^}]*\}\);/g,
    replace: '',
  },
  // Jest, and Vitest before version 4, let an arrow function stand for a class.
  {
    file: SPY,
    find: 'returnValue = Reflect.construct(implementation, args, new.target);',
    replace:
      'returnValue = implementation.prototype ? Reflect.construct(implementation, args, new.target) : implementation.apply(this, args) ?? this;',
  },
  {
    file: SPY,
    find: 'const mock = namedObject[name];',
    replace: 'const mock = __view.mock(namedObject[name]);',
  },
  // A function of the work's with an `apply` of its own would be handed the recorded list.
  {
    file: SPY,
    find: 'implementation.apply(this, args)',
    replace: 'Reflect.apply(implementation, this, args)',
  },
];

/** What the packages name for parts of themselves that are never used here. */
const leaveOut: Plugin = {
  name: 'leave-out',
  setup(build) {
    const filter = /^(graphql|magic-string|timers(\/promises)?|perf_hooks|util)$/;
    build.onResolve({ filter }, ({ path }) => ({ path, namespace: 'left-out' }));
    build.onLoad({ filter: /^/, namespace: 'left-out' }, ({ path }) => ({
      contents: path === 'util' ? '' : `throw new Error('${path} ${NOT_SUPPORTED}.');`,
    }));
  },
};

/** The test runner, msw and these shared packages, each bundled once per install. */
export async function runnerFiles(shared: readonly string[], basis?: Basis): Promise<Record<string, string>> {
  return {
    ...(await bundleShared([...FROM_PAGE, ...shared], basis)),
    [RUNNER]: await cachedFile('test-runner.js', () => bundle(RUNNER, 'start.ts')),
    [MSW]: await cachedFile('test-msw.js', () => bundle(MSW, 'msw.ts')),
  };
}

async function bundle(name: string, entry: string): Promise<string> {
  const { outputFiles } = await runEsbuild({
    stdin: {
      contents: `module.exports = { '${name}': () => require('./src/grading/suite/in-page/${entry}') };`,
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
    plugins: [leaveOut, patchPlugin(PATCHES)],
  });
  return filesThroughView(outputFiles[0]!.text, TESTS_SIDE);
}
