// Under Vitest, the emulated browser imports this in place of jsdom (vitest.config.ts), and so has the worker's.
import { createRequire } from 'node:module';
import { cachedFile } from '../bundle/cache.ts';

const file = await cachedFile('jsdom.cjs', async () =>
  (await import('./worker-build/bundle-worker.ts')).bundleJsdom(),
);

export const { CookieJar, JSDOM, VirtualConsole } = createRequire(import.meta.url)(
  file,
) as typeof import('jsdom');
