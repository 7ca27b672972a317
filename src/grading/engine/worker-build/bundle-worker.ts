import type { Plugin } from 'esbuild';
import { buildPatched } from '../../bundle/patches/build-patched.ts';
import { ESBUILD_HELPERS } from '../../bundle/patches/esbuild.ts';
import { JSDOM } from '../../bundle/patches/jsdom.ts';
import { applyPatch, type Patch } from '../../bundle/patches/patch.ts';
import { TAFFY } from '../../bundle/patches/taffy.ts';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';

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
    // It compiles selectors from strings, which a worker forbids. When it throws, jsdom asks its other engine.
    plugin.onResolve({ filter: /^@asamuzakjp\/nwsapi$/ }, () => ({ path: 'nothing', namespace: 'cut-off' }));
    plugin.onLoad({ filter: /^/, namespace: 'cut-off' }, () => ({
      contents: `function Nothing() { if (!new.target) return { compose: Nothing, configure: Nothing }; }
        Nothing.prototype.on = Nothing.prototype.emit = Nothing;
        module.exports = Object.assign(Nothing, {
          EventEmitter: Nothing, JSDOMDispatcher: Nothing, getGlobalDispatcher: Nothing, DEFAULT_USER_AGENT: 'Mozilla/5.0 jsdom',
        });`,
    }));
  },
};

/** The worker as one function, so that it starts quickly and needs to read nothing but the cache. */
export async function bundleWorker(): Promise<string> {
  const code = await bundle(
    "module.exports = require('./src/grading/engine/worker/main.ts');",
    [...JSDOM, ...TAFFY],
    true,
  );
  // Strict throughout, since a page can read the arguments of sloppy functions on the stack.
  return `(function (module, require, __shared) {'use strict';\n${ESBUILD_HELPERS.reduce(applyPatch, code)}\n})`;
}

/** The small file that Node is started on. */
export function bundleBoot(): Promise<string> {
  return bundle("'use strict'; import './src/grading/engine/worker/boot.ts';", []);
}

/** The worker's jsdom alone, for checks that run outside a worker. */
export function bundleJsdom(): Promise<string> {
  return bundle("'use strict'; module.exports = require('jsdom');", JSDOM);
}

async function bundle(contents: string, patches: Patch[], keepNames = false): Promise<string> {
  const { outputFiles } = await buildPatched(patches, {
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
    plugins: [cutOff],
  });
  return outputFiles[0]!.text;
}
