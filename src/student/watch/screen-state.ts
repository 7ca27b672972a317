import { installable } from '../../grading/bundle/packages/on-demand.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { stageCount } from '../../grading/catalog/stages.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import type { HintLadder } from '../progress/hints.ts';
import type { Solution } from '../progress/read-solution.ts';
import type { Standing } from '../progress/refresh-progress.ts';
import type { Session } from '../session.ts';
import type { Brief } from './read-brief.ts';
import type { Stages } from './views/kata-table.ts';

export type View =
  | { name: 'checks'; atHint?: boolean }
  | { name: 'brief'; readsAhead?: boolean }
  | { name: 'lesson' }
  /** The stages that have just opened, after this one passed. */
  | { name: 'opened'; passed: number }
  | { name: 'list'; pointed: Kata; stages: Stages }
  | { name: 'solution'; solution: Solution };

/** Everything that the watch screen shows. */
export interface ScreenState {
  katas: readonly Kata[];
  standings: Map<string, Standing>;
  session?: Session;
  kata: Kata;
  /** The last stage that has opened, from 1. */
  stage: number;
  brief: Brief;
  /** It is the first start, and nothing has been saved yet. */
  isWelcoming?: boolean;
  /** The latest verdict, and the work that it is about. */
  graded?: { result: KataResult; work: Work };
  /** The checks that have ended, while a save is graded. */
  partial?: KataResult;
  ladder?: HintLadder;
  isGrading: boolean;
  /** What npm is fetching, in words. */
  installing?: string;
  view: View;
  scroll: number;
  /** A heading of the brief or the lesson, which the next drawing scrolls to. */
  anchor?: string;
  previewUrl?: string;
  /** Shown above the keys, until the next key. */
  message?: string;
  question?: { text: string; onYes: () => void | Promise<void> };
}

/** The packages of our list that the latest work waits for, and that one key installs. */
export function offeredPackages({ graded, installing, isGrading }: ScreenState): string[] {
  return installing || isGrading ? [] : installable(graded?.result.missingPackages);
}

/** A candidate meets each stage as it opens. */
export function mayReadAhead({ kata, stage, session }: ScreenState): boolean {
  return !session && stage < stageCount(kata);
}

/** The failure that is shown while a save is graded. The verdict may differ, and may be a pass. */
export function earlyFailure({ isGrading, partial }: ScreenState): KataResult | undefined {
  return isGrading && partial?.checks.some(({ status }) => status === 'failed') ? partial : undefined;
}
