import type { Plugin } from 'esbuild';
import { applyPatches, type Patch, patchPlugin } from '../../bundle/patches.ts';
import { runEsbuild } from '../../bundle/run-esbuild.ts';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { JSDOM_PATCHES } from './jsdom-patches.ts';

const OUTPUT = 'worker.js';

/** Has esbuild's helpers tell `__shared` (worker/harden.ts) of each module, class and function as it loads. */
const TRACKING: Patch[] = [
  { file: OUTPUT, find: /^var __name = .*$/gm, replace: 'var __name = __shared.note;' },
  {
    file: OUTPUT,
    find: /^var (__esm|__commonJS) = /gm,
    replace: 'var $1 = (body) => __shared.track($1Plain(body)), $1Plain = ',
  },
];

/** Taffy notes its module on one of its own functions, which is frozen by then. */
const FROZEN_TAFFY: Patch = {
  file: 'pkg/taffy_wasm.js',
  find: '__wbg_init.__wbindgen_wasm_module = module;',
  replace: '',
};

/** user-event makes a getter for each field of each event, and each time makes the classes that jsdom lacks. */
const CHEAP_EVENTS: Patch[] = [
  { find: /get: \(\)=>(value !== null .*)/g, replace: 'value: $1' },
  {
    find: 'new (getEventConstructors(window))[EventType]',
    replace: 'new (window[EventType] ?? getEventConstructors(window)[EventType])',
  },
].map((patch) => ({ file: 'user-event/dist/esm/event/createEvent.js', ...patch }));

/** jsdom's ways out to the network, the disk and Node's classes are left out, so that a page cannot reach them. */
const cutOff: Plugin = {
  name: 'cut-off',
  setup(plugin) {
    const filter =
      /^undici|^(node:)?(fs|events|worker_threads)$|-interceptor(\.js)?$|jsdom-dispatcher(\.js)?$/;
    plugin.onResolve({ filter }, ({ importer }) =>
      /[\\/]jsdom[\\/]lib[\\/]/.test(importer) ? { path: 'nothing', namespace: 'cut-off' } : undefined,
    );
    // msw loads it for GraphQL handlers, which graders do without.
    plugin.onResolve({ filter: /^graphql$/ }, () => ({ path: 'nothing', namespace: 'cut-off' }));
    plugin.onLoad({ filter: /^/, namespace: 'cut-off' }, () => ({
      contents: `function Nothing() { if (!new.target) return { compose: Nothing }; }
        Nothing.prototype.on = Nothing.prototype.emit = Nothing;
        module.exports = Object.assign(Nothing, {
          EventEmitter: Nothing, JSDOMDispatcher: Nothing, getGlobalDispatcher: Nothing, DEFAULT_USER_AGENT: 'Mozilla/5.0 jsdom',
        });`,
    }));
  },
};

/** The worker as one function, so that it starts quickly and needs to read nothing but the cache. */
export async function bundleWorker(): Promise<string> {
  const code = await bundle("module.exports = require('./src/grading/engine/worker/main.ts');", true);
  // Strict throughout, since a page can read the arguments of sloppy functions on the stack.
  return `(function (module, require, __shared) {'use strict';\n${applyPatches(TRACKING, OUTPUT, code)}\n})`;
}

/** The small file that Node is started on. */
export function bundleBoot(): Promise<string> {
  return bundle("'use strict'; import './src/grading/engine/worker/boot.ts';", false);
}

async function bundle(contents: string, keepNames: boolean): Promise<string> {
  const { outputFiles } = await runEsbuild({
    stdin: { contents, resolveDir: PACKAGE_ROOT },
    absWorkingDir: PACKAGE_ROOT,
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['canvas'],
    // Its other builds read their data from files.
    alias: { 'css-tree': 'css-tree/dist/csstree.esm' },
    keepNames,
    legalComments: 'none',
    plugins: [cutOff, patchPlugin([...JSDOM_PATCHES, ...CHEAP_EVENTS, FROZEN_TAFFY])],
  });
  return outputFiles[0]!.text;
}
