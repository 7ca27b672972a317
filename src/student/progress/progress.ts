import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { graderFingerprint } from '../../grading/engine/fingerprint.ts';
import { workHash } from '../../grading/intake/work-hash.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { stageAfter } from './in-stages.ts';
import { writePackBrief } from './pack-brief.ts';
import { KataProgress, type ProgressFile, readProgressFile, writeProgressFile } from './progress-file.ts';

/** A workspace's progress. Every call reads the file anew, since the loop, a preview and commands share it. */
export interface Progress {
  of(id: string): KataProgress;
  /** The ids of the katas that pass, from one reading. */
  passed(): Set<string>;
  update(id: string, change: Partial<KataProgress>): void;
  /** The last stage that has opened, from 1. */
  stage(kata: Kata): number;
  /** Keeps a verdict on `work`. A pass also reveals the solution, and a stage that passes opens the next. */
  record(result: KataResult, work: Work, kata: Kata): void;
  current(): string | undefined;
  setCurrent(id: string): void;
  /** True the first time that it is asked for each place. */
  isFirstVisit(place: 'loop' | 'preview'): boolean;
}

export function openProgress(workspace: string, warn: (message: string) => void = console.error): Progress {
  const file = path.join(workspace, '.kata', 'progress.json');
  const read = (): ProgressFile => readProgressFile(file, warn);
  const entry = ({ katas }: ProgressFile, id: string): KataProgress =>
    Object.hasOwn(katas, id) ? katas[id]! : KataProgress.parse({});
  const update = (id: string, change: Partial<KataProgress>): void => {
    const progress = read();
    progress.katas[id] = { ...entry(progress, id), ...change };
    writeProgressFile(file, progress);
  };
  const stage = (kata: Kata): number =>
    kata.stages ? Math.min(entry(read(), kata.id).stage ?? 1, kata.stages.length) : 1;
  return {
    of: (id) => entry(read(), id),
    passed: () => new Set(Object.entries(read().katas).flatMap(([id, { passed }]) => (passed ? id : []))),
    update,
    stage,
    record(result, work, kata) {
      // A fault of the grader says nothing about the work.
      if (result.status === 'error') return;
      const passed = result.status === 'passed';
      const opened = kata.stages && stageAfter(kata, result, stage(kata));
      if (opened && opened > stage(kata)) writePackBrief(workspace, kata, opened);
      update(result.id, {
        passed,
        // The same work is graded again once its package is there.
        graded: result.missingPackages ? undefined : workHash(work),
        grader: graderFingerprint(kata),
        judge: result.judge,
        stage: opened,
        ...(passed && { revealed: true }),
      });
    },
    current: () => read().current,
    setCurrent: (id) => writeProgressFile(file, { ...read(), current: id }),
    isFirstVisit(place) {
      const { welcomed = [], ...progress } = read();
      if (welcomed.includes(place)) return false;
      writeProgressFile(file, { ...progress, welcomed: [...welcomed, place] });
      return true;
    },
  };
}
