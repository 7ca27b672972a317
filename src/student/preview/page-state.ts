// What the server tells the page.
import type { KataResult } from '../../grading/results/schema.ts';
import type { Solution } from '../progress/read-solution.ts';
import type { SavedReview } from './pull-request/review-state.ts';

/** What there is to read, as HTML. Each is empty where there is none. */
export interface Papers {
  /** Up to the last opened stage. */
  brief: string;
  /** The later stages, which a candidate does not get. */
  ahead: string;
  sharedRules: string;
  lesson: string;
}

export interface PageState {
  kata: { id: string; title: string; level: string; minutes: number };
  papers: Papers;
  /** The last opened stage. It has `news` until the save after the one that opened it. */
  stage?: { number: number; count: number; title: string; news?: string };
  /** How things work, at the first start. */
  welcome?: string;
  /** The file to edit, relative to the workspace. */
  file: string;
  appPort: number;
  /** Where the reference runs; absent where solutions are left out. */
  targetPort?: number;
  /** Those that the page may move to. */
  katas: { id: string; title: string; track: string; passed: boolean }[];
  /** Counts the versions of the work that the frame was given; 0 until one builds. */
  revision: number;
  /** False while the saved work cannot be built, and the frame shows an older version or nothing. */
  builds: boolean;
  /** Why not, for a lab: its tests may never import the file at fault. */
  buildFault?: string;
  grading: boolean;
  result?: KataResult;
  /** A fault that is not the work's, such as a folder that cannot be read. */
  problem?: string;
  /** For the first failed check: only the hints to show, and how many more there are. */
  hints?: { given: string[]; left: number };
  solution: 'absent' | 'hidden' | 'revealed';
  /** Only in a review, whose pull request takes the place of the app and the checks. */
  review?: SavedReview;
  /** The title of the kata that the page may move on to. */
  next?: string;
  /** An interview's clock and notice. */
  session?: { status: string; notice: string };
}

export interface HighlightedText {
  text: string;
  kind?: 'keyword' | 'string' | 'number' | 'comment' | 'tag';
}

export interface SolutionView {
  walkthroughHtml: string;
  files: { name: string; tokens: HighlightedText[] }[];
  diffs: Solution['diffs'];
}
