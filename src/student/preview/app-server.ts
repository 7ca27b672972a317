import { existsSync } from 'node:fs';
import path from 'node:path';
import { SHARED_PACKAGES } from '../../grading/bundle/packages/allowed.ts';
import { ownPackage } from '../../grading/bundle/packages/installed.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { isAddressOf } from '../../grading/browser/network/served-file.ts';
import { BASE_STYLE } from '../../reports/html/base-style.ts';
import type { FrameBundle } from './bundle-for-frame.ts';
import { type LoopbackServer, send } from '../../loopback/loopback-server.ts';
import { bundleDemo, bundleFrame } from './own-bundles.ts';
import { type ModuleName, moduleUrl, startVite, type ViteServer } from './vite-server.ts';

export interface AppServer {
  /** Serves this work from now on, and hot-reloads the frames that show an earlier version. */
  show(kata: Kata, work: FrameBundle): Promise<void>;
  close(): Promise<void>;
}

const NOTHING: FrameBundle = {
  code: 'export {};',
  css: '',
  served: new Map(),
  packages: {},
  lab: async () => ({ code: 'export default undefined;' }),
};

/**
 * Vite keeps quiet about a hot update that throws, so the frame looks for this event. And it drops the refresh
 * runtime from a module with no component, then loads a second copy that React does not hear: so there is always one.
 */
const AFTER_WORK = `
function KataKeepsRefresh() {}
globalThis.dispatchEvent(new globalThis.Event('kata:evaluated'));`;

const DOCUMENT = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Your app</title>
<style>${BASE_STYLE}</style>
<style id="kata-style"></style>
<div id="root"></div>
<script type="module">
import '/@vite/client';
import { injectIntoGlobalHook } from '/@react-refresh';
injectIntoGlobalHook(window);
window.$RefreshReg$ = () => {};
window.$RefreshSig$ = () => (type) => type;
</script>
<script type="module" src="${moduleUrl('main')}"></script>
</html>`;

/** Serves the student's app on an origin of its own, where every path is theirs. */
export async function serveApp(server: LoopbackServer, pageOrigins: string[]): Promise<AppServer> {
  let kata: Kata | undefined;
  let work = NOTHING;

  const sources: Record<ModuleName, () => Promise<{ code: string; map?: string }>> = {
    main: bundleFrame,
    demo: () => demoModule(kata),
    lab: () => work.lab(),
    work: async () => ({ map: work.map, code: work.code + AFTER_WORK }),
    style: async () => ({
      code: `document.getElementById('kata-style').textContent = decodeURI("${encodeURI(work.css)}");
        import.meta.hot.accept();`,
    }),
  };
  const start = (): Promise<ViteServer> =>
    startVite(server.upgrades, work.packages, (name) => sources[name]());
  let running = start();
  let prepared = foldersOf(work);
  await running;
  const stop = (old: Promise<ViteServer>): Promise<void> =>
    old.then(
      (vite) => vite.close(),
      () => {},
    );

  server.serve(async (request, response, url) => {
    const vite = await running;
    if (vite.serves(url)) return vite.answer(request, response);
    if (!request.headers.accept?.includes('text/html')) {
      const [, file] = [...work.served].find(([address]) => isAddressOf(address, url)) ?? [];
      return file ? send(response, 200, file.bytes, file.type) : send(response, 404, 'Not found.');
    }
    vite.forget('demo');
    vite.forget('lab');
    response.setHeader(
      'Content-Security-Policy',
      `connect-src 'self' ws://${url.host} data: blob:; form-action 'self'; frame-ancestors ${pageOrigins.join(' ')}`,
    );
    send(response, 200, DOCUMENT, 'text/html');
  });

  return {
    async show(nextKata, nextWork) {
      const before = work;
      kata = nextKata;
      work = nextWork;
      // Vite prepares its packages once, and one may have been installed since.
      if (foldersOf(work) !== prepared) running = stop(running).then(start);
      prepared = foldersOf(work);
      const vite = await running;
      if (work.css !== before.css) await vite.update('style');
      if (work.code !== before.code) await vite.update('work');
    },
    close: () => stop(running),
  };
}

function foldersOf({ packages }: FrameBundle): string {
  return SHARED_PACKAGES.map((name) => (packages[name] ?? ownPackage(name))?.dir).join();
}

export async function demoModule(kata: Kata | undefined): Promise<{ code: string }> {
  const file = kata && path.join(kata.paths.grader, 'preview.tsx');
  if (!file || !existsSync(file)) return { code: 'export default {};' };
  try {
    const { code, css } = await bundleDemo(file, kata);
    const style = `Object.assign(document.createElement('style'), { textContent: ${JSON.stringify(css)} })`;
    return { code: `${code}\ndocument.head.append(${style});` };
  } catch (error) {
    const message = `graders/${kata.id}/preview.tsx cannot be built. ${(error as Error).message}`;
    return { code: `throw new Error(${JSON.stringify(message)});` };
  }
}
