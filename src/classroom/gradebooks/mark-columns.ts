import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { kataColumns, markFor, mostPoints } from '../../reports/class-summary.ts';

/** A column of an LMS's gradebook: an assignment of the course, or without one a kata. */
export interface MarkColumn {
  title: string;
  canvasTitle: string;
  maxScore: number;
  of(submission: SubmissionResult): number | 'EX' | undefined;
}

export function markColumns(results: Results): MarkColumn[] {
  if (!results.course) {
    return kataColumns(results).map((kata) => ({
      ...kata,
      canvasTitle: kata.title,
      of: (submission) => (submission.excused ? 'EX' : markFor(submission, kata)),
    }));
  }
  return results.course.assignments.map(({ name, points, canvasColumn = name }, at) => ({
    title: name,
    canvasTitle: canvasColumn,
    maxScore: points,
    of: ({ marks }) => (marks?.[at]?.excused ? 'EX' : marks?.[at]?.points),
  }));
}

/** The share of all the points that a student has, once every column has a number. */
export function shareOf(submission: SubmissionResult, columns: readonly MarkColumn[]): number | undefined {
  const marks = columns.map((column) => column.of(submission));
  if (!marks.every((mark) => typeof mark === 'number')) return undefined;
  return marks.reduce((sum, mark) => sum + mark, 0) / (mostPoints(columns) || 1);
}

/** Those who belong in an import file. */
export function matched({ submissions }: Results): SubmissionResult[] {
  return submissions.filter(({ unmatched }) => !unmatched);
}
