import { build, type BuildOptions, type BuildResult, stop } from 'esbuild';

/** esbuild's process died, or never answered. */
export class BundlerLost extends Error {}

const GIVE_UP_MS = 120_000;

type Built = BuildResult<{ write: false; metafile: true }>;

let last: Promise<unknown> = Promise.resolve();

/**
 * Builds in memory. One esbuild process serves every build, and code nested millions deep can kill it. So builds
 * take turns, and the process is replaced after the one that did. Something else may have killed it, so that build
 * gets a second try.
 */
export function runEsbuild(options: BuildOptions): Promise<Built> {
  const result = last
    .then(() => tryBuild(options))
    .catch((error: unknown) => (error instanceof BundlerLost ? tryBuild(options) : Promise.reject(error)));
  last = result.catch(() => {});
  return result;
}

async function tryBuild(options: BuildOptions): Promise<Built> {
  let timer: NodeJS.Timeout | undefined;
  try {
    return await Promise.race([
      build({ tsconfigRaw: {}, ...options, bundle: true, write: false, metafile: true, logLevel: 'silent' }),
      new Promise<never>(
        (_, reject) => (timer = setTimeout(reject, GIVE_UP_MS, new Error('It took too long'))),
      ),
    ]);
  } catch (error) {
    if (error instanceof Error && 'errors' in error) throw error;
    await stop();
    throw new BundlerLost(`The bundler stopped. ${(error as Error).message}`);
  } finally {
    clearTimeout(timer);
  }
}
