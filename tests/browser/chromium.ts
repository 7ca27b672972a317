import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Starts the browser that CHROMIUM names, else a Chromium on the PATH, else an installed Chrome. */
export function launchChromium(args: string[] = []): Promise<Browser> {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const executablePath =
    process.env.CHROMIUM ||
    NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) =>
      existsSync(file),
    );
  return chromium.launch({ args, ...(executablePath ? { executablePath } : { channel: 'chrome' }) });
}
