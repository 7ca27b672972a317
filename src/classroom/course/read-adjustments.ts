import { didYouMean } from '../../text/did-you-mean.ts';
import { UsageError } from '../../text/usage-error.ts';
import { fold } from '../fold.ts';
import type { RosterRow } from '../roster/roster-row.ts';
import { rowFinder } from '../roster/row-finder.ts';
import { describeRow, handles } from '../roster/row-names.ts';
import { cellNumber, readSheet } from '../sheets/read-sheet.ts';
import { type Course, findTask, type Task } from './read-course.ts';
import { readTime, TIME_EXAMPLE } from './time.ts';

export interface Adjustment {
  mark?: number | 'EX';
  due?: Date;
  handedIn?: Date;
  comment?: string;
}

export type Adjustments = Map<RosterRow, Map<Task, Adjustment>>;

const HEADINGS = {
  student: /^(student(name|id)?|name|email|username)$/,
  assignment: /^assignment(name)?$/,
  mark: /^(mark|grade|score|points|override)$/,
  due: /^(due(date)?|extension)$/,
  handedIn: /^(handedin|submitted)(at|on)?$/,
  comment: /^(comments?|feedback)$/,
};
type Field = keyof typeof HEADINGS;
const FIELDS = Object.keys(HEADINGS) as Field[];
const MOST_FAULTS = 10;

/**
 * The teacher's overrides, extensions and comments for `tasks`. Any row that cannot be placed refuses the file.
 * `people` are the roster's rows, or without a roster the hand-ins.
 */
export async function readAdjustments(
  course: Course,
  tasks: readonly Task[],
  people: readonly RosterRow[],
): Promise<Adjustments> {
  const adjustments: Adjustments = new Map();
  if (!course.adjustments) return adjustments;
  const fieldOf = (heading: string): Field | undefined =>
    FIELDS.find((field) => HEADINGS[field].test(fold(heading)));
  const { headings, rows, refuse } = await readSheet(course.adjustments, {
    label: 'The adjustments file',
    known: (cells) => cells.filter(fieldOf).length,
    needs: 'the columns "Student", "Assignment", "Mark", "Due" and "Comment"',
  });
  const fields = headings.map(fieldOf);
  // A mistyped or repeated heading would lose a whole column of overrides.
  const stray = headings.findIndex(
    (heading, at) =>
      rows.some(({ cells }) => cells[at]) &&
      (fields[at] ? fields.indexOf(fields[at]) < at : !/^(private)?notes?$/.test(fold(heading))),
  );
  if (stray >= 0) {
    throw refuse(
      `has a column "${headings[stray]}" that would be ignored. It takes one each of Student, Assignment, Mark, Due, Handed in and Comment, and Notes for your own use.`,
    );
  }
  const find = rowFinder(people);
  const whoIs = (typed: string): RosterRow[] => {
    const { rows: found, partial, team } = find({ id: typed.replace(/^(\d+)\.0$/, '$1') });
    if (found.length > 0 && !partial && (team || found.length === 1)) return found;
    if (found.length > 1 && !partial)
      throw new UsageError(
        `"${typed}" could be ${found.map(describeRow).join(' or ')}. Give an email or id.`,
      );
    const names = people.flatMap((row) => [row.student.name ?? [], handles(row)].flat());
    throw new UsageError(
      typed ? `There is no student "${typed}".${didYouMean(typed, names)}` : 'It names no student.',
    );
  };

  const faults: string[] = [];
  for (const { number, cells } of rows) {
    const cell = (field: Field): string => cells[fields.indexOf(field)] ?? '';
    try {
      const task = taskOf(course, cell('assignment'));
      const adjustment = toAdjustment(cell, task);
      // Another assignment may have had another roster.
      if (!tasks.includes(task) && task.roster) continue;
      for (const row of whoIs(cell('student'))) {
        const own = adjustments.get(row) ?? new Map<Task, Adjustment>();
        adjustments.set(row, own.set(task, joined(own.get(task) ?? {}, adjustment, row)));
      }
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      faults.push(`  Row ${number}: ${error.message}`);
    }
  }
  if (faults.length === 0) return adjustments;
  throw refuse(`cannot be used:\n${faults.slice(0, MOST_FAULTS).join('\n')}\nMend it, then try again.`);
}

function taskOf(course: Course, typed: string): Task {
  if (!typed && course.assignments.length === 1) return course.assignments[0]!;
  const task = typed ? findTask(course, typed) : 'It names no assignment.';
  if (typeof task === 'string') throw new UsageError(task);
  return task;
}

function toAdjustment(cell: (field: Field) => string, task: Task): Adjustment {
  const time = (field: Field): Date | undefined => {
    const read = readTime(cell(field), task.zone);
    if (cell(field) && !read)
      throw new UsageError(`"${cell(field)}" is not one clear time. ${TIME_EXAMPLE}.`);
    return read;
  };
  const mark = /^ex(cused)?$/i.test(cell('mark')) ? 'EX' : cellNumber(cell('mark'));
  if (cell('mark') && mark === undefined)
    throw new UsageError(`The mark "${cell('mark')}" is not clear. Give a number such as 7.5, or EX.`);
  return { mark, due: time('due'), handedIn: time('handedIn'), comment: cell('comment') || undefined };
}

/** Several rows may add to one student's adjustment, but not disagree. */
function joined(earlier: Adjustment, later: Adjustment, row: RosterRow): Adjustment {
  const one = <T extends number | string | Date>(
    a: T | undefined,
    b: T | undefined,
    name: string,
  ): T | undefined => {
    if (a === undefined || b === undefined || a.valueOf() === b.valueOf()) return a ?? b;
    throw new UsageError(`An earlier row gives ${describeRow(row)} another ${name}. Keep one.`);
  };
  const comment = [...new Set([earlier.comment, later.comment])].filter(Boolean).join('\n') || undefined;
  return {
    mark: one(earlier.mark, later.mark, 'mark'),
    due: one(earlier.due, later.due, 'extension'),
    handedIn: one(earlier.handedIn, later.handedIn, 'hand-in time'),
    comment,
  };
}
