import { installable } from '../../grading/bundle/packages/on-demand.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import type { HintLadder } from '../progress/hints.ts';
import type { Solution } from '../progress/read-solution.ts';
import type { Standing } from '../progress/refresh-progress.ts';
import type { Session } from '../session.ts';
import type { Brief } from './read-brief.ts';

export type View =
  | { name: 'checks'; atHint?: boolean }
  | { name: 'brief' }
  | { name: 'list'; pointed: Kata }
  | { name: 'solution'; solution: Solution };

/** Everything that the watch screen shows. */
export interface ScreenState {
  katas: readonly Kata[];
  standings: Map<string, Standing>;
  session?: Session;
  kata: Kata;
  brief: Brief;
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
  previewUrl?: string;
  /** Shown above the keys, until the next key. */
  message?: string;
  question?: { text: string; onYes: () => void | Promise<void> };
}

/** The packages of our list that the latest work waits for, and that one key installs. */
export function offeredPackages({ graded, installing, isGrading }: ScreenState): string[] {
  return installing || isGrading ? [] : installable(graded?.result.missingPackages);
}

/** The failure that is shown while a save is graded. The verdict may differ, and may be a pass. */
export function earlyFailure({ isGrading, partial }: ScreenState): KataResult | undefined {
  return isGrading && partial?.checks.some(({ status }) => status === 'failed') ? partial : undefined;
}
