import { setImmediate } from 'node:timers/promises';

/** Node, not the window, hears of a page's unhandled rejections. Await the returned function once the page is closed. */
export function watchRejections(onRejection: (reason: unknown) => void): () => Promise<void> {
  process.on('unhandledRejection', onRejection);
  return async () => {
    // What the page left undone runs out here, where it can touch no later page.
    await setImmediate();
    process.off('unhandledRejection', onRejection);
  };
}
