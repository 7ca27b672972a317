import { harnessHash, hashOf } from '../bundle/cache.ts';
import type { Kata } from '../catalog/catalog.ts';

const known = new WeakMap<Kata, string>();

/**
 * Changes whenever anything on the grader's side could change a mark. It is read once, as the grader is: a loop that
 * stays open through a `git pull` goes on with the old one.
 */
export function graderFingerprint(kata: Kata): string {
  if (!known.has(kata)) known.set(kata, `${harnessHash()}-${hashOf(kata.paths.grader, ['.'])}`);
  return known.get(kata)!;
}
