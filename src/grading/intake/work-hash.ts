import { createHash } from 'node:crypto';
import type { Work } from './work.ts';

/** Equal for equal work, so that it need not be graded twice. */
export function workHash(work: Work): string {
  const hash = createHash('sha256');
  if ('refusal' in work) return hash.update(work.refusal.message).digest('hex');
  for (const name of [...work.files.keys()].sort()) {
    const bytes = work.files.get(name)!;
    hash.update(`${name}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex');
}
