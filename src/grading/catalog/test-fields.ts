// The parts of kata.json for katas that run Jest or Vitest files, and have no grader.test.tsx.
import * as z from 'zod';

const FilePath = z
  .string()
  .regex(/^(?!\/|(.*\/)?\.\.(\/|$))[^\\:]+$/, 'give a path inside the starter, with forward slashes');

/** Which of a lab's tests a check is. */
export const LabTest = z.strictObject({
  file: FilePath,
  name: z.string(),
  line: z.int().positive(),
  /** The student writes it. With no name, it stands for all that they write in the file. */
  isWritten: z.boolean().optional(),
});

/** The first imports wrote these. They are read from the starter's own config. */
const FROM_CONFIG = ['globals', 'userEvent', 'mocks', 'resetEmpties', 'timeoutMs', 'css'];

const LabFields = z.strictObject({
  runner: z.enum(['jest', 'vitest']),
  /** The starter's tests, setup files, mocks, snapshots and helpers. A hand-in's copies do not replace them. */
  files: z.array(FilePath),
  /** Those that the config names. */
  setup: z.array(FilePath),
  /** The test files that students fill in. Their copies are run as well. */
  written: z.array(FilePath).optional(),
  /** Whether skipped tests are run. */
  runsSkipped: z.boolean().optional(),
  /** Tests that are held back though they are no checks: they are skipped, fail on the solution, or are gone for now. */
  held: z.array(LabTest).optional(),
  /** What the last import wrote, by which the next one tells the teacher's edits. */
  imported: z.strictObject({ checks: z.array(z.string()), brief: z.string() }).optional(),
});

/** An imported assignment: its own tests grade the work. */
export const Lab = z.preprocess(
  (lab) =>
    Object(lab) === lab
      ? Object.fromEntries(Object.entries(lab as object).filter(([key]) => !FROM_CONFIG.includes(key)))
      : lab,
  LabFields,
);

/** A kata in which the student writes the tests. */
export const Testing = z.strictObject({
  /** The starter's file that is tested. Each file in `graders/<id>/versions/` is another right version of it. */
  subject: FilePath,
});

/** The edits that put a bug in the subject, or in a lab in the starter's `file`. */
export const Bug = z
  .array(z.strictObject({ file: FilePath.optional(), find: z.string().min(1), replace: z.string() }))
  .min(1);

export const Difficulty = z.enum(['easy', 'medium', 'hard']);

export type Lab = z.infer<typeof Lab>;
export type LabTest = z.infer<typeof LabTest>;
export type Bug = z.infer<typeof Bug>;

/** The rule that an import writes for a lab's test file. */
export function ruleOfFile(file: string): string {
  return `The tests in ${file} pass.`;
}

/** Whether a rule is still as an import wrote it, for any file. Version 1 of kata.json keeps only the words. */
export function isRuleOfFile(rule: string): boolean {
  const [before = '', after = ''] = ruleOfFile('*').split('*');
  return rule.startsWith(before) && rule.endsWith(after);
}
