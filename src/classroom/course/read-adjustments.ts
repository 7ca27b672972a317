import { didYouMean } from '../../text/did-you-mean.ts';
import { UsageError } from '../../text/usage-error.ts';
import { isSummaryRow } from '../roster/summary-row.ts';
import type { RosterRow } from '../roster/roster-row.ts';
import { rowFinder } from '../roster/row-finder.ts';
import { describeRow, handles } from '../roster/row-names.ts';
import { readSheet } from '../sheets/read-sheet.ts';
import { type AdjustmentColumn, columnOf, meantColumn, rubricColumn } from './adjustment-columns.ts';
import { type Adjustment, joinAdjustments, toAdjustment } from './adjustment.ts';
import { type Course, findAssignment, type AssignmentSpec } from './read-course.ts';
import { ordersOf } from './time.ts';

interface Adjustments<Row> {
  of: Map<AssignmentSpec, Map<Row, Adjustment>>;
  /** Headings that mean nothing to us. What is under them goes nowhere. */
  unread: string[];
}

const MOST_FAULTS = 10;

/**
 * The teacher's overrides, extensions, rubric points and comments. Any row that cannot be placed refuses the file,
 * but for one whose assignment `isUnknown`: its students are on a roster that has not been read.
 */
export async function readAdjustments<Row extends RosterRow>(
  course: Course,
  peopleOf: (spec: AssignmentSpec) => readonly Row[],
  isUnknown: (spec: AssignmentSpec) => boolean,
): Promise<Adjustments<Row>> {
  const of = new Map(course.assignments.map((spec) => [spec, new Map<Row, Adjustment>()]));
  if (!course.adjustments) return { of, unread: [] };
  const rubricNames = course.assignments.flatMap(({ rubric = [] }) => rubric.map(({ name }) => name));
  const { headings, rows, refuse } = await readSheet(course.adjustments, {
    label: 'The adjustments file',
    known: (cells) => cells.filter((heading) => columnOf(heading, rubricNames)).length,
    needs: 'the columns "Student", "Assignment", "Mark", "Due" and "Comment"',
  });
  const columns = headings.map((heading) => columnOf(heading, rubricNames));
  const unread: string[] = [];
  for (const [at, heading] of headings.entries()) {
    const column = columns[at];
    if (column === 'student' || column === 'notes' || !rows.some(({ cells }) => cells[at])) continue;
    // A mistyped or repeated heading would lose a whole column of overrides.
    if (column && columns.indexOf(column) < at)
      throw refuse(
        `has the columns "${headings[columns.indexOf(column)]}" and "${heading}", which mean the same. Keep one, or call the other "Notes".`,
      );
    const meant = !column && meantColumn(heading, rubricNames, columns);
    if (meant)
      throw refuse(
        `has a column "${heading}". Did you mean "${meant}"? If it is only for you, call it "Notes".`,
      );
    if (!column) unread.push(heading || `column ${at + 1}`);
  }

  const under = (cells: readonly string[], ...wanted: AdjustmentColumn[]): string[] =>
    cells.filter((text, at) => text && wanted.some((column) => column === columns[at]));
  const orders = ordersOf(rows.flatMap(({ cells }) => under(cells, 'due', 'handedIn')));
  const finders = new Map<AssignmentSpec, (typed: readonly string[]) => Row[]>();
  const faults: string[] = [];
  for (const { number, cells } of rows) {
    const cell = (column: AdjustmentColumn): string => under(cells, column)[0] ?? '';
    if (cells.every((text, at) => !text || (columns[at] ?? 'notes') === 'notes')) continue;
    try {
      const spec = specOf(course, cell('assignment'));
      const foreign = rubricNames.find(
        (name) =>
          cell(rubricColumn(name)) &&
          !spec.rubric?.some((part) => rubricColumn(part.name) === rubricColumn(name)),
      );
      if (foreign) throw new UsageError(`"${spec.name}" has no "${foreign}" in its rubric.`);
      const adjustment = toAdjustment(cell, spec, orders);
      if (isUnknown(spec)) continue;
      const find = finders.get(spec) ?? studentFinder(peopleOf(spec));
      finders.set(spec, find);
      const own = of.get(spec)!;
      const named = find(under(cells, 'student'));
      adjustment.isGroupMark = named.length > 1;
      for (const row of named)
        own.set(row, joinAdjustments(own.get(row) ?? {}, adjustment, describeRow(row)));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      if (!isSummaryRow(cell('student') || cells.find(Boolean)!))
        faults.push(`  Row ${number}: ${error.message}`);
    }
  }
  if (faults.length === 0) return { of, unread };
  throw refuse(`cannot be used:\n${faults.slice(0, MOST_FAULTS).join('\n')}\nMend it, then try again.`);
}

/** Finds the student, or the whole group, that all of `typed` name. Throws a UsageError for anything less sure. */
export function studentFinder<Row extends RosterRow>(
  people: readonly Row[],
): (typed: readonly string[]) => Row[] {
  const find = rowFinder(people);
  return (typed) => {
    const matches = typed
      .map((text) => find({ id: text.replace(/^(\d+)\.0$/, '$1') }))
      .filter(({ rows, partial }) => rows.length > 0 && !partial);
    const [first] = typed;
    if (first === undefined) throw new UsageError('It names no student.');
    if (matches.length === 0) {
      const names = people.flatMap((row) => [row.student.name ?? [], handles(row)].flat());
      throw new UsageError(`There is no student "${first}".${didYouMean(first, names)}`);
    }
    const found = people.filter((row) => matches.every(({ rows }) => rows.includes(row)));
    if (found.length === 1 || (found.length > 1 && matches.every(({ team }) => team))) return found;
    throw new UsageError(
      found.length === 0
        ? `"${typed.join('" and "')}" are different students.`
        : `"${first}" could be ${found.map(describeRow).join(' or ')}. Give an email or id.`,
    );
  };
}

function specOf(course: Course, typed: string): AssignmentSpec {
  if (!typed && course.assignments.length === 1) return course.assignments[0]!;
  const spec = typed ? findAssignment(course, typed) : 'It names no assignment.';
  if (typeof spec === 'string') throw new UsageError(spec);
  return spec;
}
