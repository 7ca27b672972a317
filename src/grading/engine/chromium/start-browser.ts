import type { Layer } from '../../results/schema.ts';
import type { BrowserLaunch } from './browser-process.ts';
import { BrowserWorker, type BrowserWorkerOptions } from './browser-worker.ts';
import { findBrowsers } from './find-browser.ts';

const GET_ONE = 'Install Chrome, Edge or Chromium, or set KATA_BROWSER to the path of one.';

/** A browser that is running, and how to start more like it. */
export interface Started {
  launch: BrowserLaunch;
  worker: BrowserWorker;
  product: string;
  layer: Layer;
}

/** The first of the machine's browsers that starts within a boundary; or why none does, and what to do. */
export async function startBrowser(
  bwrap: string | undefined,
  options: BrowserWorkerOptions,
  signal?: AbortSignal,
): Promise<Started | { problem: string }> {
  const isRoot = process.getuid?.() === 0;
  const isHeaded = options.watcher !== undefined;
  // A browser refuses to put its own sandbox on as root.
  const own = { asNobody: isRoot };
  const ways = bwrap === undefined ? [own] : isRoot ? [{ bwrap }, own] : [own, { bwrap }];
  let firstFailure: string | undefined;
  for (const program of findBrowsers()) {
    for (const way of ways) {
      signal?.throwIfAborted();
      const launch: BrowserLaunch = { program, isHeaded, ...way };
      try {
        const worker = new BrowserWorker(launch, options);
        signal?.addEventListener('abort', () => worker.kill('cancelled'));
        const product = await worker.ready;
        return { launch, worker, product, layer: launch.bwrap ? 'browser-bubblewrap' : 'browser-sandbox' };
      } catch (error) {
        firstFailure ??= (error as Error).message;
      }
    }
  }
  if (firstFailure === undefined) {
    const named = process.env['KATA_BROWSER'];
    return {
      problem: `${named ? `KATA_BROWSER is ${named}, which is no program.` : 'No browser was found.'} ${GET_ONE}`,
    };
  }
  const boundary =
    ' It is never run without a sandbox: on Linux, its own and bubblewrap both need user namespaces.';
  return { problem: `${firstFailure}${process.platform === 'linux' && !bwrap ? boundary : ''} ${GET_ONE}` };
}
