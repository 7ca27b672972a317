import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import { workHash } from '../../grading/intake/work-hash.ts';
import type { Work } from '../../grading/intake/work.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { watchFolder } from './watch-folder.ts';

export interface RegradeOptions {
  engine: Engine;
  kata: Kata;
  /** The kata's own folder. */
  dir: string;
  seed?: number;
  snapshots?: boolean;
  /** Look for changes by polling, where the file system sends no events. */
  poll?: boolean;
  onStart?: (work: Work) => void;
  /** Never called for a run that a newer save overtook. */
  onResult: (result: KataResult, work: Work) => void;
  onError: (error: unknown) => void;
}

export interface Regrader {
  /** Grades again, changed or not. */
  regrade(): void;
  /** Stops watching and cancels the run. The engine stays open. */
  close(): Promise<void>;
}

/** Long enough to join the events of one save. */
const SETTLE_MS = 3;
/** An editor empties or moves a file before it writes it, so a gap gets longer to close. */
const MID_SAVE_MS = 100;

/** Grades `dir` now, and again whenever its content changes. A newer save cancels the older run. */
export function regradeOnSave(options: RegradeOptions): Regrader {
  const { engine, kata, dir, seed = DEFAULT_SEED, snapshots, poll, onStart, onResult, onError } = options;
  let timer: NodeJS.Timeout | undefined;
  let changes = 0;
  let latest: { hash: string; run: AbortController } | undefined;
  let closed = false;

  function schedule(delay: number): void {
    if (closed) return;
    changes += 1;
    clearTimeout(timer);
    timer = setTimeout(() => void look(delay === MID_SAVE_MS).catch(onError), delay);
  }

  async function look(settled: boolean): Promise<void> {
    const seen = changes;
    const work = await readKataFolder(dir, kata, engine.limits).catch((error: unknown) => {
      if (settled) throw error;
    });
    if (closed || seen !== changes) return;
    if (!work || (!settled && looksMidSave(work))) return schedule(MID_SAVE_MS);
    const hash = workHash(work);
    if (hash === latest?.hash) return;
    latest?.run.abort();
    latest = { hash, run: new AbortController() };
    const { signal } = latest.run;
    onStart?.(work);
    try {
      const result = await engine.grade({ kata, work, seed, snapshots, signal });
      if (!signal.aborted) onResult(result, work);
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  const folder = watchFolder(dir, { poll, onChange: () => schedule(SETTLE_MS), onError });
  return {
    regrade() {
      if (latest) latest.hash = '';
      schedule(0);
    },
    close() {
      closed = true;
      clearTimeout(timer);
      latest?.run.abort();
      return folder.close();
    },
  };
}

function looksMidSave(work: Work): boolean {
  return 'refusal' in work || work.files.get(work.entry)?.length === 0;
}
