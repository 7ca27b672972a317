import { harnessHash, hashOf } from '../bundle/cache.ts';
import type { Kata } from '../catalog/catalog.ts';

/** Changes whenever anything on the grader's side could change a mark. */
export function graderFingerprint(kata: Kata): string {
  return `${harnessHash()}-${hashOf(kata.paths.grader, ['.'])}`;
}
