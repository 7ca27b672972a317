import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Engine } from '../../grading/engine/types.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { exerciseFolder } from '../progress/exercise-folder.ts';
import { stageAfter } from '../progress/in-stages.ts';
import type { Progress } from '../progress/progress.ts';
import { regradeOnSave } from '../saves/regrade-on-save.ts';
import type { AppServer } from './app-server.ts';
import { bundleForFrame } from './bundle-for-frame.ts';
import type { PageState } from './page-state.ts';

interface FollowOptions {
  workspace: string;
  kata: Kata;
  engine: Engine;
  poll?: boolean;
  app: AppServer;
  progress: Progress;
  onGraded: (result: KataResult, work: Work) => void;
  onChange: () => void;
}

/** One kata's latest save and verdict. */
export interface Followed {
  kata: Kata;
  /** The last stage that has opened, and whether the latest save opened it. */
  stage: number;
  isNewStage?: boolean;
  work?: Work;
  /** A failure of the save that is being graded. The verdict may differ, and may be a pass. */
  early?: KataResult;
  status: Pick<PageState, 'revision' | 'builds' | 'buildFault' | 'grading' | 'result' | 'problem'>;
  close(): Promise<void>;
}

/** On each save, hot-reloads the app and grades it, side by side. */
export function followKata({
  workspace,
  kata,
  engine,
  poll,
  app,
  progress,
  onGraded,
  onChange,
}: FollowOptions): Followed {
  let isClosed = false;
  const stage = progress.stage(kata);

  function change(status: Partial<Followed['status']>): void {
    Object.assign(followed.status, status);
    onChange();
  }

  function onError(error: unknown): void {
    followed.early = undefined;
    change({ grading: false, problem: error instanceof Error ? error.message : String(error) });
  }

  async function reload(work: Work): Promise<void> {
    if (kata.pullRequest) return;
    const bundle = await bundleForFrame(kata, work, engine.builder);
    if (isClosed || work !== followed.work) return;
    // A save that does not build leaves the last good one running.
    if (typeof bundle === 'string') return change({ builds: false, buildFault: kata.lab && bundle });
    await app.show(kata, bundle);
    change({ builds: true, buildFault: undefined, revision: followed.status.revision + 1 });
  }

  const regrader = regradeOnSave({
    engine,
    kata,
    dir: exerciseFolder(workspace, kata),
    poll,
    onStart(work) {
      Object.assign(followed, { work, early: undefined });
      reload(work).catch(onError);
      change({ grading: true, problem: undefined });
    },
    onResult(result, work) {
      followed.early = undefined;
      Object.assign(followed.status, { grading: false, result });
      const opened = stageAfter(kata, result, progress.stage(kata));
      Object.assign(followed, { stage: opened, isNewStage: opened > followed.stage });
      progress.record(result, work, kata);
      onGraded(result, work);
      onChange();
    },
    onPartial(partial) {
      followed.early = partial.checks.some(({ status }) => status === 'failed') ? partial : undefined;
      onChange();
    },
    onAdvice: (result) => change({ result }),
    onError,
  });
  const followed: Followed = {
    kata,
    stage,
    status: { revision: 0, builds: true, grading: true },
    close() {
      isClosed = true;
      return regrader.close();
    },
  };
  return followed;
}
