import type { Student } from '../../grading/results/schema.ts';

export interface RosterRow {
  student: Student;
  /** Other names that this student's hand-in may go by. */
  aliases: string[];
  repository?: string;
  /** Tutorial groups or teams: the roster does not say which. */
  groups?: string[];
  /** When they handed in, as the roster words it. */
  handedIn?: string;
  /** The feedback comment in Moodle's worksheet. */
  comment?: string;
  /** The rest of their row in Moodle's worksheet. Times are as it words them. */
  moodle?: {
    /** The whole cell, as in `Participant 11`. */
    identifier: string;
    /** Empty if there is none. */
    grade: string;
    gradedAt: string;
    /** The column is there only when someone has an override. */
    due?: string;
    extension?: string;
    isDraft: boolean;
    /** Moodle will not let the grade be changed. */
    isLocked: boolean;
  };
  /** Their cells in the gradebook's export, by the column's heading. */
  grades?: Record<string, string>;
}
