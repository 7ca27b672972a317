import { isDeepStrictEqual } from 'node:util';
import type { LineComment } from '../../grading/results/mark-schema.ts';
import { UsageError } from '../../text/usage-error.ts';
import { EXCUSED } from '../scoring/held.ts';
import { cellNumber } from '../sheets/read-sheet.ts';
import { type AdjustmentColumn, rubricColumn } from './adjustment-columns.ts';
import type { AssignmentSpec } from './read-course.ts';
import { readDeadline, readWhen, TIME_EXAMPLE, type TimeContext, type When } from './time.ts';

/** What the teacher says of one student's assignment. */
export interface Adjustment {
  mark?: number | 'EX' | { percent: number };
  /** The mark is from a row that names a whole group. */
  isGroupMark?: boolean;
  due?: When;
  handedIn?: When;
  comment?: string;
  /** By the name of each part. */
  rubric?: ReadonlyMap<string, number>;
  lineComments?: LineComment[];
}

/** One row of the adjustments. Throws a UsageError for a cell that cannot be read. */
export function toAdjustment(
  cell: (column: AdjustmentColumn) => string,
  spec: AssignmentSpec,
  orders: TimeContext['orders'],
): Adjustment {
  const time = (column: AdjustmentColumn, read: typeof readWhen): When | undefined => {
    const when = read(cell(column), { zone: spec.zone, due: spec.due?.latest, orders });
    if (cell(column) && !when) throw new UsageError(`"${cell(column)}" is not a time. ${TIME_EXAMPLE}.`);
    return when;
  };
  const mark = EXCUSED.test(cell('mark')) ? 'EX' : amount(cell('mark'));
  if (cell('mark') && mark === undefined)
    throw new UsageError(
      `The mark "${cell('mark')}" is not clear. Give a number such as 7.5, a share such as 75%, or EX.`,
    );
  const rubric = new Map<string, number>();
  for (const { name, points: most } of spec.rubric ?? []) {
    const text = cell(rubricColumn(name));
    if (!text) continue;
    const given = amount(text);
    const points = typeof given === 'object' ? (most * given.percent) / 100 : given;
    if (points === undefined || points > most)
      throw new UsageError(`${name} is "${text}". Give a number from 0 to ${most}.`);
    rubric.set(name, points);
  }
  return {
    mark,
    due: time('due', readDeadline),
    handedIn: time('handedIn', readWhen),
    comment: cell('comment') || undefined,
    rubric,
  };
}

/** Several rows may add to one student's adjustment, but not disagree. */
export function joinAdjustments(earlier: Adjustment, later: Adjustment, who: string): Adjustment {
  const one = <T>(a: T | undefined, b: T | undefined, name: string): T | undefined => {
    if (a === undefined || b === undefined || isDeepStrictEqual(a, b)) return a ?? b;
    throw new UsageError(`An earlier row gives ${who} another ${name}. Keep one.`);
  };
  for (const [name, points] of later.rubric ?? [])
    one(earlier.rubric?.get(name), points, `number for ${name}`);
  return {
    mark: one(earlier.mark, later.mark, 'mark'),
    isGroupMark: [earlier, later].every(({ mark, isGroupMark }) => mark === undefined || isGroupMark),
    due: one(earlier.due, later.due, 'extension'),
    handedIn: one(earlier.handedIn, later.handedIn, 'hand-in time'),
    comment: [...new Set([earlier.comment, later.comment])].filter(Boolean).join('\n') || undefined,
    rubric: new Map([...(earlier.rubric ?? []), ...(later.rubric ?? [])]),
  };
}

/** `7.5`, `75%` or `3/4`. */
function amount(text: string): number | { percent: number } | undefined {
  const [, part = '', whole = '100'] = /^(.+?) ?(?:%|\/ ?(.+))$/.exec(text) ?? [];
  const percent = (100 * (cellNumber(part) ?? NaN)) / (cellNumber(whole) ?? NaN);
  return Number.isFinite(percent) ? { percent } : cellNumber(text);
}
