import { prepareTypes } from '../bundle/types/prepare-types.ts';
import type { ReadyWork } from '../intake/work.ts';
import type { Limits } from '../results/schema.ts';
import { askWorker } from './ask-worker.ts';
import type { Pool } from './pool.ts';
import { limitPhrase } from './stop-messages.ts';
import type { TypeErrors } from './types.ts';
import type { WorkerProcess } from './worker-process.ts';

/** Has a worker compile the work, when its turn comes. */
export async function typeErrors(
  pool: Pool<WorkerProcess>,
  limits: Limits,
  work: ReadyWork,
  extraFiles?: Record<string, string>,
  signal?: AbortSignal,
): Promise<TypeErrors> {
  const types = await prepareTypes(work, extraFiles);
  const answer = await pool.inTurn((takeWorker) =>
    askWorker(takeWorker, (worker) => worker.checkTypes({ types }), { signal }),
  );
  signal?.throwIfAborted();
  if (typeof answer === 'string')
    return { overLimit: `The TypeScript compiler ${limitPhrase(answer, limits)}.` };
  return (
    answer.problems?.flat() ?? { overLimit: 'The code is nested too deeply for the TypeScript compiler.' }
  );
}
