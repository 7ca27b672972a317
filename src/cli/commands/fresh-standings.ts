import type { Engine } from '../../grading/engine/types.ts';
import type { Practice } from '../../student/progress/open-practice.ts';
import { refreshProgress } from '../../student/progress/refresh-progress.ts';
import type { Standings } from '../../student/watch/views/kata-table.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';

/** Most calls need no grading, so the engine starts only when asked for. */
export async function freshStandings(course: Practice, flags: EngineFlags): Promise<Standings> {
  const options = engineOptions(flags);
  let engine: Promise<Engine> | undefined;
  const start = async (): Promise<Engine> =>
    (await import('../../grading/engine/create-engine.ts')).createEngine(options);
  try {
    return await refreshProgress(course, options, () => (engine ??= start()));
  } finally {
    await (await engine)?.close();
  }
}
