import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { graderFingerprint } from '../../grading/engine/fingerprint.ts';
import { workHash } from '../../grading/intake/work-hash.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { KataProgress, type ProgressFile, readProgressFile, writeProgressFile } from './progress-file.ts';

/** A workspace's progress. Every call reads the file anew, since the loop, a preview and commands share it. */
export interface Progress {
  of(id: string): KataProgress;
  /** The ids of the katas that pass, from one reading. */
  passed(): Set<string>;
  update(id: string, change: Partial<KataProgress>): void;
  /** Keeps a verdict on `work`. A pass also reveals the solution. */
  record(result: KataResult, work: Work, kata: Kata): void;
  current(): string | undefined;
  setCurrent(id: string): void;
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
  return {
    of: (id) => entry(read(), id),
    passed: () => new Set(Object.entries(read().katas).flatMap(([id, { passed }]) => (passed ? id : []))),
    update,
    record(result, work, kata) {
      // A fault of the grader says nothing about the work.
      if (result.status === 'error') return;
      const passed = result.status === 'passed';
      update(result.id, {
        passed,
        // The same work is graded again once its package is there.
        graded: result.missingPackages ? undefined : workHash(work),
        grader: graderFingerprint(kata),
        judge: result.judge,
        ...(passed && { revealed: true }),
      });
    },
    current: () => read().current,
    setCurrent: (id) => writeProgressFile(file, { ...read(), current: id }),
  };
}
