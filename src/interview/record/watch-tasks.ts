import { onExit } from 'signal-exit';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { recordAll } from './record-all.ts';
import { openRecorder } from './recorder.ts';
import { taskFiles } from './task-files.ts';

const LOOK_MS = 1000;
/** A longer gap is a sleeping computer, or an editor that has the loop's terminal. */
const MOST_GAP_MS = 5000;

interface Watching {
  workspace: string;
  katas: readonly Kata[];
  /** Absent in a pack with no time limit. */
  deadline?: number;
  onError: (error: unknown) => void;
}

/**
 * Records the saves to every task until the process ends, however it ends. It polls, which works on every file
 * system and loses no time, since a save is dated by its files. It returns what makes it look at a task afresh.
 */
export function watchTasks({
  workspace,
  katas,
  deadline = Infinity,
  onError,
}: Watching): (kata: Kata) => void {
  const recorder = openRecorder(workspace);
  const states = new Map<string, string>();
  let lookedAt = -Infinity;

  function look(isLast = false): void {
    const fail = (error: unknown): void => (states.clear(), onError(error));
    try {
      const now = Date.now();
      const [isDue, watched] = [lookedAt < deadline && now >= deadline, now - lookedAt <= MOST_GAP_MS];
      lookedAt = now;
      const changed = katas.filter((kata) => {
        const before = states.get(kata.id);
        states.set(kata.id, JSON.stringify(taskFiles(workspace, kata)));
        return isLast || states.get(kata.id) !== before;
      });
      recordAll(workspace, changed, watched)
        .then(() => isDue && recorder.mark('seen'))
        .catch(fail);
    } catch (error) {
      fail(error);
    }
  }

  look();
  setInterval(look, LOOK_MS).unref();
  onExit(() => look(true));
  return ({ id }) => void states.delete(id);
}
