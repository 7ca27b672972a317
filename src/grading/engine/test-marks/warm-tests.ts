import { UsageError } from '../../../text/usage-error.ts';
import { labStack } from '../../bundle/stack/lab-stack.ts';
import { loadCatalog } from '../../catalog/catalog.ts';
import { readKataFolder } from '../../intake/read-kata-folder.ts';
import { runsTestFiles } from '../../intake/starter.ts';
import { DEFAULT_SEED } from '../../results/limits.ts';
import type { Engine } from '../types.ts';

/** Fetches each lab's packages, and compiles those that its tests import by grading its starter. */
export async function warmTests(engine: Engine): Promise<void> {
  for (const kata of loadCatalog().filter(runsTestFiles)) {
    if (kata.lab) await labStack(kata).catch((error: Error) => Promise.reject(new UsageError(error.message)));
    await engine.grade({
      kata,
      work: await readKataFolder(kata.paths.starter, kata, engine.limits),
      seed: DEFAULT_SEED,
    });
  }
}
