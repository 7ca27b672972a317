import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { watchFolder } from '../../student/saves/watch-folder.ts';
import { inert } from '../../text/inert.ts';
import { UsageError } from '../../text/usage-error.ts';

/** Long enough to join the files of an editor's "save all". */
const SETTLE_MS = 200;

/** Calls `verify` with every kata, then with those whose files have changed. It ends only when a watch fails. */
export async function verifyOnSave(
  katas: readonly Kata[],
  verify: (ids: string[]) => Promise<void>,
): Promise<void> {
  const changed = new Set<string>();
  let failure: unknown;
  let wake = (): void => {};
  const watchers = katas.flatMap(({ id, paths }) =>
    [path.dirname(paths.brief), paths.grader, paths.solution].map((dir) =>
      watchFolder(dir, {
        onChange: () => (changed.add(id), wake()),
        onError: (error) => ((failure = error), wake()),
      }),
    ),
  );
  try {
    for (;;) {
      if (changed.size === 0 && !failure) await new Promise<void>((resolve) => (wake = resolve));
      await sleep(SETTLE_MS);
      if (failure) throw failure;
      const ids = [...changed];
      changed.clear();
      console.clear();
      try {
        await verify(ids);
      } catch (error) {
        // A kata.json that is saved half-written must not end the watch.
        if (!(error instanceof UsageError)) throw error;
        console.log(inert(error.message));
      }
      console.log('\nWatching for saves. Press Ctrl+C to stop.');
    }
  } finally {
    await Promise.all(watchers.map((watcher) => watcher.close()));
  }
}
