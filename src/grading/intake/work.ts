import type { Stop } from '../results/kata-result.ts';
import type { Project } from './project/project.ts';

/** One kata's files by path, relative to its folder and with forward slashes. */
export type Files = ReadonlyMap<string, Uint8Array>;

/** One person's work on one kata, in memory. Nothing after intake reads a submission from disk. */
export interface ReadyWork {
  /** Text files are UTF-8 with LF line ends and no byte-order mark. */
  files: Files;
  /** The key in `files` of the file whose component is graded. */
  entry: string;
  /** The file that the preview shows, where the entry is a test file. */
  shown?: string;
  /** What its build files say. */
  project: Project;
  /** The packages that the hand-in's package.json files above the kata's folder list, as a workspace's does. */
  listedAround?: string[];
  /** The files are still the starter's. */
  untouched: boolean;
  /** Choices made while reading, told to the student. */
  notes: string[];
  /** It lay in no kata's folder, and was taken to be this kata's. */
  isUnfiled?: boolean;
}

/** Work that cannot be graded: missing, ambiguous or over a limit. */
export interface RefusedWork {
  refusal: Stop;
  /** The cause is a part of the hand-in that could not be looked into, and says nothing of this kata. */
  isOfHandIn?: boolean;
}

export type Work = ReadyWork | RefusedWork;

/** Whether someone has worked on the kata, however badly. */
export function isAttempt(work: Work): boolean {
  return 'refusal' in work ? work.refusal.status !== 'missing' : !work.untouched;
}
