import { FOR_TEST_FILES, ON_DEMAND } from '../../grading/bundle/packages/on-demand.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';

/** A workspace fetches what reads a hunt's bugs or a pull request's faults, and what runs a hunt's tests. */
export async function fetchForAnswers(katas: readonly Kata[]): Promise<void> {
  const names = katas.flatMap(({ draws, pullRequest }) =>
    draws ? [...FOR_TEST_FILES, 'yaml'] : pullRequest ? ['yaml'] : [],
  );
  if (names.length > 0 && ON_DEMAND.size > 0)
    await (await import('./install.ts')).fetchPackages([...new Set(names)]);
}
