import { build, type BuildOptions, type BuildResult, stop } from 'esbuild';
import { oneAtATime } from '../one-at-a-time.ts';
import { afterAwake } from './awake-clock.ts';
import { Stalled } from './stalled.ts';

/** esbuild's process died. */
export class BundlerLost extends Error {}

const GIVE_UP_SECONDS = 120;
const NO_ANSWER = `The bundler gave no answer in ${GIVE_UP_SECONDS} s, so the work was not judged. Grade again when the machine is idle. If it happens again, look for a generated or very deeply nested file among those that the work imports.`;

type Built = BuildResult<{ write: false; metafile: true }>;

const inTurn = oneAtATime();

/**
 * Builds in memory. One esbuild process serves every build, and code nested millions deep can kill it. So builds
 * take turns, and the process is replaced after the one that did. Something else may have killed it or held it up, so
 * that build gets a second try.
 */
export function runEsbuild(options: BuildOptions): Promise<Built> {
  return inTurn(() =>
    tryBuild(options).catch((error: unknown) =>
      error instanceof BundlerLost || error instanceof Stalled ? tryBuild(options) : Promise.reject(error),
    ),
  );
}

async function tryBuild(options: BuildOptions): Promise<Built> {
  let cancel: (() => void) | undefined;
  try {
    return await Promise.race([
      build({ tsconfigRaw: {}, ...options, bundle: true, write: false, metafile: true, logLevel: 'silent' }),
      new Promise<never>(
        (_, reject) => (cancel = afterAwake(GIVE_UP_SECONDS, () => reject(new Stalled(NO_ANSWER)))),
      ),
    ]);
  } catch (error) {
    if (error instanceof Error && 'errors' in error) throw error;
    await stop();
    throw error instanceof Stalled
      ? error
      : new BundlerLost(`The bundler stopped. ${(error as Error).message}`);
  } finally {
    cancel?.();
  }
}
