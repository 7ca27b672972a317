import type { Plugin } from 'esbuild';
import { buildPatched } from '../../bundle/patches/build-patched.ts';
import { ESBUILD_HELPERS } from '../../bundle/patches/esbuild.ts';
import { applyPatch } from '../../bundle/patches/patch.ts';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';

const FOLDER = './src/grading/engine/chromium/in-browser';

/** Each is asked for only by a part that graders do without. */
const leaveOut: Plugin = {
  name: 'leave-out',
  setup(build) {
    build.onResolve({ filter: /^(graphql|timers(\/promises)?|util)$/ }, ({ path }) => ({
      path,
      namespace: 'left-out',
    }));
    build.onLoad({ filter: /^/, namespace: 'left-out' }, () => ({ contents: 'module.exports = {};' }));
  },
};

/** The kit for a browser, as one expression whose value is what `in-browser/main.ts` exports. */
export async function bundleKit(): Promise<string> {
  const [boot, kit] = await Promise.all([bundle('boot.ts', false), bundle('main.ts', true)]);
  // Strict throughout, since a page can read the arguments of sloppy functions on the stack.
  return `(function (module) {'use strict';\n${boot}\nreturn module.exports.boot;})({})(function (module, require, __shared) {'use strict';
${ESBUILD_HELPERS.reduce(applyPatch, kit)}
})
//# sourceURL=kit.js`;
}

async function bundle(entry: string, keepNames: boolean): Promise<string> {
  const { outputFiles } = await buildPatched([], {
    stdin: { contents: `module.exports = require('${FOLDER}/${entry}');`, resolveDir: PACKAGE_ROOT },
    absWorkingDir: PACKAGE_ROOT,
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    format: 'cjs',
    platform: 'browser',
    define: { 'process.env.NODE_ENV': '"production"' },
    alias: { 'css-tree': 'css-tree/dist/csstree.esm', 'node:util': 'node-inspect-extracted' },
    supported: { 'dynamic-import': false },
    keepNames,
    legalComments: 'none',
    plugins: [leaveOut],
  });
  return outputFiles[0]!.text;
}
