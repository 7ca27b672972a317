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
  /** Their cells in Canvas's gradebook, by the column's heading. */
  grades?: Record<string, string>;
}
