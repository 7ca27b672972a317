import { mkdtemp, realpath, writeFile } from 'node:fs/promises';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import react from '@vitejs/plugin-react';
import { createServer, normalizePath, type Plugin } from 'vite';
import { removeTree } from '../../disk/files.ts';
import { SHARED_PACKAGES } from '../../grading/bundle/packages/allowed.ts';
import { PACKAGE_ROOT } from '../../grading/catalog/roots.ts';

export type ModuleName = 'main' | 'demo' | 'work' | 'style';

interface ViteServer {
  /** Whether `url` is one of the few things that Vite may be asked for. */
  serves(url: URL): boolean;
  answer(request: IncomingMessage, response: ServerResponse): void;
  /** Hot-reloads a module whose source has changed. */
  update(name: ModuleName): Promise<void>;
  /** Forgets a module, so that the next page load reads it again. */
  forget(name: ModuleName): void;
  close(): Promise<void>;
}

/** Any other subpath is prepared when it is first imported, at the price of one reload. */
const USUAL_SUBPATHS = [
  'react/compiler-runtime',
  'react-dom/client',
  'react-router/dom',
  'zustand/middleware',
  'zod/v3',
  '@hookform/resolvers/zod',
];

const MOCKING = [
  'msw',
  ...['fetch', 'XMLHttpRequest', 'WebSocket'].map((name) => `@mswjs/interceptors/${name}`),
];

export const moduleUrl = (name: string): string => `/@kata/${name}.jsx`;

/**
 * Vite prepares the packages and does the hot reloading. It is given bundles from memory and never a file
 * of the workspace, so none of its many ways to read a file can reach a solution.
 */
export async function startVite(
  upgrades: Server,
  source: (name: ModuleName) => Promise<{ code: string; map?: string }>,
): Promise<ViteServer> {
  const cacheDir = await realpath(await mkdtemp(path.join(tmpdir(), 'kata-preview-')));
  const removeCache = (): void => removeTree(cacheDir);
  // Closed in its first seconds, Vite goes on writing the packages that it was preparing.
  process.once('exit', removeCache);
  const tsconfig = path.join(cacheDir, 'tsconfig.json');
  await writeFile(tsconfig, '{}');
  const deps = path.join(cacheDir, 'deps');
  const client = path.join(
    path.dirname(createRequire(import.meta.url).resolve('vite/package.json')),
    'dist',
    'client',
  );

  const fromMemory: Plugin = {
    name: 'kata:modules',
    enforce: 'pre',
    resolveId(id) {
      if (id.startsWith('kata:')) return moduleUrl(id.slice('kata:'.length));
      return moduleName(id) && id;
    },
    load(id) {
      const name = moduleName(id);
      return name && source(name);
    },
    // The packages' source maps would treble what the first load must wait for.
    transform: (code, id) =>
      id.startsWith(normalizePath(deps)) ? { code, map: { mappings: '' } } : undefined,
  };
  // Under any other value Vite turns hot reloading off.
  process.env.NODE_ENV = 'development';
  const vite = await createServer({
    root: path.join(PACKAGE_ROOT, 'src', 'student', 'preview', 'frame'),
    cacheDir,
    tsconfig,
    configFile: false,
    envDir: false,
    envPrefix: 'KATA_PREVIEW_',
    publicDir: false,
    css: { postcss: {} },
    appType: 'custom',
    logLevel: 'silent',
    plugins: [fromMemory, react()],
    build: { dynamicImportVarsOptions: { exclude: [/./] } },
    optimizeDeps: { entries: [], include: [...SHARED_PACKAGES, ...USUAL_SUBPATHS, ...MOCKING] },
    server: {
      middlewareMode: true,
      ws: { server: upgrades },
      hmr: { overlay: false },
      watch: null,
      cors: false,
      forwardConsole: false,
      fs: { allow: [deps, client] },
    },
  });
  const browser = vite.environments.client;
  const folders = [deps, client].map((folder) => path.posix.join('/@fs', normalizePath(folder)));
  const find = (name: ModuleName) => browser.moduleGraph.getModuleById(moduleUrl(name));

  return {
    serves({ pathname, search }) {
      if (!/^(\?[tv]=\w+(&[tv]=\w+)?)?$/.test(search)) return false;
      if (pathname === '/@vite/client' || pathname === '/@react-refresh' || moduleName(pathname)) return true;
      const [, folder] = /^(.*)\/[\w@.-]+\.m?js(\.map)?$/.exec(pathname) ?? [];
      return folders.some((known) => encodeURI(known) === folder);
    },
    answer: (request, response) => vite.middlewares(request, response),
    async update(name) {
      const module = find(name);
      if (!module) return;
      // A save may overtake the first load. Vite would then keep the older version, and tell no one.
      browser.moduleGraph.invalidateModule(module);
      if (module.isSelfAccepting === undefined) browser.hot.send({ type: 'full-reload' });
      else await browser.reloadModule(module);
    },
    forget(name) {
      const module = find(name);
      if (module) browser.moduleGraph.invalidateModule(module);
    },
    async close() {
      await vite.close();
      removeCache();
    },
  };
}

function moduleName(id: string): ModuleName | undefined {
  return /^\/@kata\/(main|demo|work|style)\.jsx$/.exec(id)?.[1] as ModuleName | undefined;
}
