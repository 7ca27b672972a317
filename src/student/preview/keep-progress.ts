import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Engine } from '../../grading/engine/types.ts';
import type { Progress } from '../progress/progress.ts';
import { refreshProgress } from '../progress/refresh-progress.ts';
import type { Followed } from './follow-kata.ts';

interface Keeping {
  workspace: string;
  katas: readonly Kata[];
  progress: Progress;
  engine: Engine;
  followed: () => Followed;
}

const PAUSE_MS = 1000;

/**
 * Grades work that the progress file does not know: at the start, and when a pass goes missing from it. It takes one kata
 * at a time, and only while no save is waiting for its verdict.
 */
export function keepProgress({ workspace, katas, progress, engine, followed }: Keeping): { close(): void } {
  let unchecked = [...katas];
  let passed = new Set<string>();
  let isClosed = false;
  let timer = setTimeout(look, PAUSE_MS);

  async function look(): Promise<void> {
    try {
      const before = passed;
      passed = progress.passed();
      unchecked.push(...katas.filter(({ id }) => before.has(id) && !passed.has(id)));
      while (unchecked.length > 0 && !followed().status.grading) {
        await refreshProgress({ workspace, katas: unchecked.splice(0, 1), progress }, engine, () => engine);
        passed = new Set([...passed, ...progress.passed()]);
      }
    } catch {
      // The page already reports a progress file that cannot be used, and a kata's fault shows when it is opened.
    }
    if (!isClosed) timer = setTimeout(look, PAUSE_MS);
  }

  return {
    close() {
      isClosed = true;
      unchecked = [];
      clearTimeout(timer);
    },
  };
}
