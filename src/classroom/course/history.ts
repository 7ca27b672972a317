import { existsSync, readFileSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import * as z from 'zod';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { readFault } from '../../grading/intake/tree.ts';
import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { jsonText } from '../../reports/json.ts';
import { UsageError } from '../../text/usage-error.ts';
import { lastingName, rowOf } from '../roster/row-names.ts';
import { cellNumber } from '../sheets/read-sheet.ts';
import { gradeColumn } from './marker.ts';
import type { Plan } from './plan.ts';
import type { Course } from './read-course.ts';

const Cell = z.union([z.number(), z.literal('EX')]);
const Graded = z.object({
  name: z.string(),
  points: z.number(),
  marks: z.array(z.tuple([z.string(), Cell])),
});
const History = z.object({ version: z.literal(1), assignments: z.array(Graded) });

type Graded = z.infer<typeof Graded>;

/** An assignment that has been graded, with a cell for each of the run's submissions, in their order. */
export interface CourseColumn {
  name: string;
  points: number;
  cells: (z.infer<typeof Cell> | undefined)[];
}

/** Beside the course file, since each week has an output folder of its own. */
export function historyFile({ file }: Course): string {
  return `${file.replace(/\.ya?ml$/i, '')}.marks.json`;
}

/** Every assignment graded so far: in this run, in an earlier one, or failing those in Canvas's gradebook. */
export function courseSoFar(results: Results, { course, roster }: Plan): CourseColumn[] {
  if (!course) return [];
  const graded = [...gradedIn(results), ...readHistory(course)];
  const rows = results.submissions.map(({ student }) => rowOf(roster?.rows ?? [], student));
  return course.assignments.flatMap(({ name }): CourseColumn | [] => {
    const saved = graded.find((one) => one.name === name);
    if (saved) {
      const marks = new Map(saved.marks);
      return { name, points: saved.points, cells: results.submissions.map((one) => marks.get(keyOf(one))) };
    }
    const column = gradeColumn(roster, name);
    if (!column?.points) return [];
    const cells = rows
      .map((row) => row?.grades?.[column.heading] ?? '')
      .map((cell) => (/^ex$/i.test(cell) ? 'EX' : cellNumber(cell)));
    return cells.some((cell) => typeof cell === 'number') ? { name, points: column.points, cells } : [];
  });
}

/** Keeps this run's marks for later weeks' pages. Returns what went wrong, which costs no mark. */
export async function saveHistory(results: Results, course: Course): Promise<string[]> {
  const fresh = gradedIn(results);
  const others = readHistory(course).filter(({ name }) => !fresh.some((one) => one.name === name));
  return writeFileAtomic(
    historyFile(course),
    jsonText({ version: 1, assignments: [...others, ...fresh] }),
  ).then(
    () => [],
    (error: unknown) => [
      `${historyFile(course)} could not be written (${readFault(error)}), so later weeks' pages will lack these marks.`,
    ],
  );
}

function readHistory(course: Course): Graded[] {
  const file = historyFile(course);
  try {
    return existsSync(file) ? History.parse(JSON.parse(decodeText(readFileSync(file)))).assignments : [];
  } catch {
    throw new UsageError(
      `"${file}" is damaged, or is from a newer version of kata. Move it away and run again: it only adds earlier weeks to the class page.`,
    );
  }
}

function gradedIn({ course, submissions }: Results): Graded[] {
  return (course?.assignments ?? []).map(({ name, points }, at) => ({
    name,
    points,
    marks: submissions.flatMap((one): Graded['marks'] => {
      const cell = one.marks?.[at]?.excused ? 'EX' : one.marks?.[at]?.points;
      return cell === undefined || one.unmatched ? [] : [[keyOf(one), cell]];
    }),
  }));
}

function keyOf({ id, student = {} }: SubmissionResult): string {
  return lastingName(student) ?? student.name ?? id;
}
