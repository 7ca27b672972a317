import * as z from 'zod';

/** Why a student with no work of their own cannot be said to have handed in nothing. */
export const Doubt = z.enum([
  'contested',
  'part-of-name',
  'group-unclear',
  'group-unlisted',
  'stray-work',
  'not-in-download',
  'anonymous',
  'not-collected',
  'part-of-class',
]);

const Blank = z.enum([
  'not-graded',
  'not-due',
  'not-assigned',
  'late-by-unknown',
  'time-unclear',
  'zone-unknown',
  'history-rewritten',
  'rubric-open',
  'held-as-text',
]);

export const LineComment = z.object({
  kata: z.string(),
  file: z.string(),
  line: z.int().describe('From 1, in the file as it was when the comment was written'),
  code: z.string().describe('That line, by which it is found again in a later hand-in'),
  text: z.string(),
});

export const Mark = z.object({
  assignment: z.string(),
  points: z.number().optional().describe('The mark; absent when excused or left blank'),
  blank: Blank.optional().describe('Why there is no mark'),
  excused: z.boolean().optional(),
  earned: z
    .number()
    .optional()
    .describe("The grader's score on the assignment's scale, before any rubric, penalty or override"),
  rubric: z
    .array(z.object({ name: z.string(), outOf: z.number(), points: z.number().optional() }))
    .optional()
    .describe("The teacher's own points; absent until given"),
  overridden: z.boolean().optional().describe('Set in the adjustments'),
  heldByLms: z.boolean().optional().describe('A person gave it in the LMS, so no import file changes it'),
  lmsCell: z.string().optional().describe("What the LMS's gradebook held, on its own scale"),
  daysLate: z.int().optional().describe('0 when on time; absent when that is not known'),
  steps: z.array(z.string()).describe('How the mark was reached, in sentences for the student'),
  comment: z.string().optional().describe("The teacher's, for the student"),
  lineComments: z.array(LineComment).optional(),
  moodleComment: z.string().optional().describe("What Moodle's worksheet already held, as HTML"),
});

export const Assignment = z.object({
  name: z.string(),
  katas: z.array(z.string()),
  points: z.number(),
  canvasColumn: z.string().optional().describe("Its heading in Canvas's gradebook"),
  lmsPoints: z.number().optional().describe("What the LMS's column is out of"),
  oneMarkPerGroup: z.boolean().optional(),
  lastDue: z.string().optional().describe('The latest due time that any student has, as an ISO time'),
});

/** A mark as a gradebook holds it. */
export const Grade = z.union([z.number(), z.literal('EX')]);

export const Cause = z.enum(['work', 'grader', 'lateness', 'rubric', 'override', 'lms', 'course', 'upgrade']);

export const MarkChange = z.object({
  student: z.string().describe('Their name'),
  assignment: z.string(),
  from: Grade.optional().describe('Absent for a blank'),
  to: Grade.optional(),
  causes: z.array(Cause).describe('What changed; upgrade where version 1 of the saved marks does not tell'),
});

export type Doubt = z.infer<typeof Doubt>;
export type Blank = z.infer<typeof Blank>;
export type LineComment = z.infer<typeof LineComment>;
export type Mark = z.infer<typeof Mark>;
export type Assignment = z.infer<typeof Assignment>;
export type Grade = z.infer<typeof Grade>;
export type Cause = z.infer<typeof Cause>;
export type MarkChange = z.infer<typeof MarkChange>;
