import type { FileMap } from '../file-set.ts';

/** What became of one of the files beside the work, such as the README. */
export type PaperNews = { name: string } & (
  | { outcome: 'replaced' | 'merged' }
  /** `aside` is where the version that is not in use was put. */
  | { outcome: 'kept' | 'overruled'; aside: string }
);

/** What became of a kata's folder whose starter is new. */
export type StarterNews = { id: string } & (
  | { outcome: 'replaced' | 'waiting' | 'occupied' | 'hidden' }
  | { outcome: 'kept'; tests: string[]; from: FileMap; to: FileMap }
);

/** Each file's new content, in the order of writing. Nothing stands for a file that goes. */
export type Changes = Map<string, Buffer | undefined>;
