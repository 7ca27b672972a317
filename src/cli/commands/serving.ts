import open from 'open';

/** Resolves on Ctrl-C, or when the terminal is closed. */
export function untilStopped(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
}

/** Where no browser can be opened, the printed address will do. */
export async function openInBrowser(url: string): Promise<void> {
  if (process.stdout.isTTY) (await open(url).catch(() => undefined))?.on('error', () => {});
}
