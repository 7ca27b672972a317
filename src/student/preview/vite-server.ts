import { mkdtemp, realpath, writeFile } from 'node:fs/promises';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import react from '@vitejs/plugin-react';
import { createServer, normalizePath, type Plugin } from 'vite';
import { removeTree } from '../../disk/files.ts';
import { packagePathOf, SHARED_PACKAGES } from '../../grading/bundle/packages/allowed.ts';
import { type FramePackages, lackedParts } from './frame-packages.ts';
import { linkPackages } from './link-packages.ts';

export type ModuleName = 'main' | 'demo' | 'lab' | 'work' | 'style';

export interface ViteServer {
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
const USUAL_SUBPATHS = ['react-router/dom', 'zustand/middleware', 'zod/v3', '@hookform/resolvers/zod'];

/** What every frame has. Where its React lacks a part, a file of ours stands in. */
const ALWAYS = [
  'react/compiler-runtime',
  'react-dom/client',
  'msw',
  ...['fetch', 'XMLHttpRequest', 'WebSocket'].map((name) => `@mswjs/interceptors/${name}`),
];

/** Each is removed again at the exit: closed in its first seconds, Vite goes on writing what it was preparing. */
const caches: string[] = [];

export const moduleUrl = (name: string): string => `/@kata/${name}.jsx`;

/**
 * Vite prepares the packages and does the hot reloading. It is given bundles from memory and never a file
 * of the workspace, so none of its many ways to read a file can reach a solution.
 */
export async function startVite(
  upgrades: Server,
  packages: FramePackages,
  source: (name: ModuleName) => Promise<{ code: string; map?: string }>,
): Promise<ViteServer> {
  const cacheDir = await realpath(await mkdtemp(path.join(tmpdir(), 'kata-preview-')));
  if (caches.push(cacheDir) === 1) process.once('exit', () => caches.forEach((folder) => removeTree(folder)));
  const tsconfig = path.join(cacheDir, 'tsconfig.json');
  await writeFile(tsconfig, '{}');
  const root = path.join(cacheDir, 'root');
  await linkPackages(root, packages);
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
    root,
    cacheDir,
    tsconfig,
    configFile: false,
    envDir: false,
    envPrefix: 'KATA_PREVIEW_',
    publicDir: false,
    css: { postcss: {} },
    appType: 'custom',
    logLevel: 'silent',
    // The frame's own module must run once, and a refreshed module imports itself.
    plugins: [fromMemory, react({ include: /\/@kata\/(work|demo)\.jsx$/ })],
    build: { dynamicImportVarsOptions: { exclude: [/./] } },
    resolve: { dedupe: ['react', 'react-dom'], alias: lackedParts(packages) },
    optimizeDeps: {
      entries: [],
      include: [
        ...SHARED_PACKAGES,
        // Another version of a package may have other parts.
        ...USUAL_SUBPATHS.filter((subpath) => !packages[packagePathOf(subpath)!.name]),
        ...ALWAYS,
      ],
    },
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
      removeTree(cacheDir);
    },
  };
}

function moduleName(id: string): ModuleName | undefined {
  return /^\/@kata\/(main|demo|lab|work|style)\.jsx$/.exec(id)?.[1] as ModuleName | undefined;
}
