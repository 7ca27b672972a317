import { build, type Plugin } from 'esbuild';
import { cachedFile } from '../bundle/cache.ts';
import { type Patch, patchPlugin } from '../bundle/patches.ts';
import { PACKAGE_ROOT } from '../catalog/roots.ts';

/** The worker as one strict file, so that it starts quickly and needs to read nothing but the cache. */
export function bundleWorker(): Promise<string> {
  return cachedFile('worker.cjs', async () => {
    const { outputFiles } = await build({
      stdin: {
        contents:
          "require('./src/engine/worker/main.ts').serve().catch((e) => { console.error(e); process.exit(1); });",
        resolveDir: PACKAGE_ROOT,
      },
      absWorkingDir: PACKAGE_ROOT,
      tsconfigRaw: {},
      bundle: true,
      write: false,
      format: 'cjs',
      platform: 'node',
      target: 'node20',
      mainFields: ['module', 'main'],
      // A page can read the arguments of sloppy functions on the stack.
      banner: { js: "'use strict';" },
      define: { 'process.env.NODE_ENV': '"production"' },
      external: ['canvas'],
      // Its other builds read their data from files.
      alias: { 'css-tree': 'css-tree/dist/csstree.esm' },
      legalComments: 'none',
      logLevel: 'silent',
      plugins: [cutOff, patchPlugin(jsdomPatches())],
    });
    return outputFiles[0]!.text;
  });
}

/** jsdom's ways out to the network and the disk are left out, so that a page cannot reach them. */
const cutOff: Plugin = {
  name: 'cut-off',
  setup(plugin) {
    const filter = /^undici|^(node:)?(fs|worker_threads)$|-interceptor(\.js)?$|jsdom-dispatcher(\.js)?$/;
    plugin.onResolve({ filter }, ({ importer }) =>
      /[\\/]jsdom[\\/]lib[\\/]/.test(importer) ? { path: 'nothing', namespace: 'cut-off' } : undefined,
    );
    plugin.onLoad({ filter: /^/, namespace: 'cut-off' }, () => ({
      contents: `function Nothing() { return { compose: Nothing }; }
        module.exports = Object.assign(Nothing, { JSDOMDispatcher: Nothing, getGlobalDispatcher: Nothing, DEFAULT_USER_AGENT: 'Mozilla/5.0 jsdom' });`,
    }));
  },
};

function jsdomPatches(): Patch[] {
  return [
    {
      file: 'living/css/helpers/computed-style.js',
      find: /fs\.readFileSync\([^;]*;/g,
      replace: '"";',
    },
    { file: 'living/xhr/XMLHttpRequest-impl.js', find: /require\.resolve\(.*\)/g, replace: '""' },
    // A frame would be a second window, with none of the page's limits.
    {
      file: 'living/nodes/HTMLFrameElement-impl.js',
      find: 'function loadFrame(frame, attaching) {',
      replace: '$& return;',
    },
  ];
}
