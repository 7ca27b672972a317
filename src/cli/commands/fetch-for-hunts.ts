import { FOR_TEST_FILES, ON_DEMAND } from '../../grading/bundle/packages/on-demand.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';

/** Whether there is a bug hunt among `katas`. If so, a workspace fetches what reads its bugs and runs its tests. */
export async function fetchForHunts(katas: readonly Kata[]): Promise<boolean> {
  if (!katas.some(({ draws }) => draws)) return false;
  if (ON_DEMAND.size > 0) await (await import('./install.ts')).fetchPackages([...FOR_TEST_FILES, 'yaml']);
  return true;
}
