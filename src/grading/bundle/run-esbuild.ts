import { build, type BuildOptions, type BuildResult, stop } from 'esbuild';
import pLimit from 'p-limit';
import { Refusal } from '../intake/tree.ts';
import { afterAwake } from './awake-clock.ts';
import { esbuildProcess } from './esbuild-process.ts';
import { Stalled } from './stalled.ts';
import { type Overrun, watchTool } from './watch-tool.ts';

/** esbuild's process died, or was stopped for what it used. */
export class BundlerLost extends Refusal {
  constructor(
    readonly excess?: Overrun,
    most?: number,
  ) {
    const unit = excess === 'memoryMb' ? 'MB of memory' : 's of processor time';
    super(
      'over-limit',
      `The bundler ${excess ? `took more than ${most} ${unit}` : 'crashed twice'}, so the work was not judged. Look for a generated or very deeply nested file among those that the work imports, and flatten or remove it.`,
    );
  }
}

const GIVE_UP_SECONDS = 120;
const NO_ANSWER = `The bundler gave no answer in ${GIVE_UP_SECONDS} s, so the work was not judged. Grade again when the machine is idle. If it happens again, look for a generated or very deeply nested file among those that the work imports.`;

type Built = BuildResult<{ write: false; metafile: true }>;

const inTurn = pLimit(1);

/**
 * Builds in memory. One esbuild process serves every build, and tangled code can kill it. So builds take turns, and the
 * process is replaced after the one that did. Something else may have killed it, filled it or held it up, so that build
 * gets a second try. A build of someone's work gives its size in `bytes`, which limits what it may use.
 */
export function runEsbuild(options: BuildOptions, bytes = (): number => Infinity): Promise<Built> {
  return inTurn(() =>
    tryBuild(options, bytes).catch((error: unknown) =>
      (error instanceof BundlerLost && error.excess !== 'cpuSeconds') || error instanceof Stalled
        ? tryBuild(options, bytes)
        : Promise.reject(error),
    ),
  );
}

async function tryBuild(options: BuildOptions, bytes: () => number): Promise<Built> {
  const watches: (() => void)[] = [];
  try {
    return await Promise.race([
      build({ tsconfigRaw: {}, bundle: true, ...options, write: false, metafile: true, logLevel: 'silent' }),
      new Promise<never>((_, reject) =>
        watches.push(
          afterAwake(GIVE_UP_SECONDS, () => reject(new Stalled(NO_ANSWER))),
          watchTool(esbuildProcess(), bytes, (excess, most) => reject(new BundlerLost(excess, most))),
        ),
      ),
    ]);
  } catch (error) {
    if (error instanceof Error && 'errors' in error) throw error;
    await stop();
    throw error instanceof Stalled || error instanceof BundlerLost ? error : new BundlerLost();
  } finally {
    for (const end of watches) end();
  }
}
