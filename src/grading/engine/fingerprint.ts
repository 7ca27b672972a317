import { createHash } from 'node:crypto';
import { graderFiles } from '../bundle/bundle-grader.ts';
import { harnessHash, hashOf } from '../bundle/cache.ts';
import type { Kata } from '../catalog/catalog.ts';
import { runsTestFiles } from '../intake/starter.ts';

const known = new WeakMap<Kata, string>();

/**
 * Changes whenever the harness or the grader's own folder does. It is read once, as the grader is: a loop that
 * stays open through a `git pull` goes on with the old one.
 */
export function graderFingerprint(kata: Kata): string {
  if (!known.has(kata)) known.set(kata, `${harnessHash()}-${hashOf(kata.paths.grader, ['.'])}`);
  return known.get(kata)!;
}

/** Each kata's `graderFingerprint` by id, with every file that its grader imports, wherever that lies. */
export async function bundledFingerprints(katas: readonly Kata[]): Promise<Record<string, string>> {
  const entries = katas.map(async (kata) => {
    // A grader that does not build is reported with each result, and none of those is saved.
    const files = runsTestFiles(kata) ? [] : await graderFiles(kata).catch(() => []);
    // By content alone: paths differ between machines whose shards must agree.
    const imported = createHash('sha256').update(files.map((file) => hashOf(file, ['.'])).join());
    return [kata.id, `${graderFingerprint(kata)}-${imported.digest('hex').slice(0, 20)}`] as const;
  });
  return Object.fromEntries(await Promise.all(entries));
}
