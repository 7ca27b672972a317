import { createHash } from 'node:crypto';
import { workHash } from '../grading/intake/work-hash.ts';
import type { Work } from '../grading/intake/work.ts';
import type { Results } from '../grading/results/schema.ts';
import { withoutHeldBack } from './held-back.ts';

/** The formats of services that mark each upload before the deadline, where students may read the run's log. */
export const SERVICES: readonly string[] = ['gradescope', 'classroom50'];

/** The same for the same work. Writing one run's data into the work changes it. */
export function seedOfWork(works: Iterable<Work>): number {
  return createHash('sha256').update(Array.from(works, workHash).join()).digest().readUIntBE(0, 6);
}

export function forStudent(results: Results): Results {
  const submissions = results.submissions.map((one) => ({ ...one, katas: one.katas.map(withoutHeldBack) }));
  return { ...results, submissions };
}
