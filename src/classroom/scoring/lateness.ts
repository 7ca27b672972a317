import type { Blank } from '../../grading/results/mark-schema.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import type { Adjustment } from '../course/adjustment.ts';
import type { AssignmentSpec } from '../course/read-course.ts';
import {
  anywhere,
  DAY,
  MINUTE,
  readDeadline,
  readWhen,
  type TimeContext,
  type When,
} from '../course/time.ts';
import type { MarkEntry, Seen } from '../record/record-file.ts';
import { twoPlaces } from './two-places.ts';

export interface Deadline {
  when: When;
  isExtension: boolean;
}

export type Lateness =
  /** There is no time to go by, and no sign that it was late. */
  | { kind: 'untimed' }
  /** Whenever it came, it costs `percent`. `days` and `came` are there where they are sure. */
  | { kind: 'settled'; percent: number; days?: number; came?: When }
  | { kind: 'open'; blank: Blank };

const ANY_TIME: When = { earliest: -Infinity, latest: Infinity };

/** One student's due time: the teacher's extension, Moodle's, Moodle's override, or the course's. */
export function deadlineOf(
  entry: MarkEntry,
  adjustment: Adjustment,
  spec: AssignmentSpec,
  context: TimeContext,
): Deadline | undefined {
  const { extension, due } = entry.moodle ?? {};
  const written = extension ?? due;
  const own = adjustment.due ?? (written ? (readDeadline(written, context) ?? ANY_TIME) : undefined);
  const when = own ?? spec.due;
  return when && { when, isExtension: Boolean(adjustment.due ?? extension) };
}

/** What lateness costs the `begun` katas, if every reading of the times agrees on it. */
export function latenessOf(
  { submission: { handedIn, late }, lacksTime }: Seen,
  begun: readonly KataResult[],
  { due, handedIn: told, rule }: { due?: When; handedIn?: When; rule: AssignmentSpec['late'] },
  context: TimeContext,
): Lateness {
  if (handedIn?.pastCutOff && !told) return { kind: 'open', blank: 'history-rewritten' };
  const lastChange = (times: { at: string; katas?: Record<string, string> }): When => {
    const each = begun.map(({ id }) => readWhen(times.katas?.[id] ?? times.at, context) ?? ANY_TIME);
    return each.reduce((last, one) => (one.latest > last.latest ? one : last));
  };
  const stated = told ?? (handedIn && lastChange(handedIn));
  if (!due || (!stated && !late && !lacksTime)) return { kind: 'untimed' };

  const percentOf = (days: number): number =>
    rule?.percentPerDay ? twoPlaces(Math.min(days * rule.percentPerDay, rule.mostPercent ?? 100)) : 0;
  const came = stated ?? ANY_TIME;
  const authored =
    !told && handedIn?.authored ? { ...came, earliest: lastChange(handedIn.authored).earliest } : came;
  const isMixed = Boolean(came.hasNoZone) !== Boolean(due.hasNoZone);
  // Each adds one doubt to the one before, so the first that matters is the one to ask about.
  const readings: [Blank, [number, number]][] = [
    [!stated && late ? 'late-by-unknown' : 'time-unclear', daysLate(came, due)],
    ['history-rewritten', daysLate(authored, due)],
    ['zone-unknown', isMixed ? daysLate(anywhere(authored), anywhere(due)) : daysLate(authored, due)],
  ];
  const [blank] = readings.find(([, [least, most]]) => percentOf(least) !== percentOf(most)) ?? [];
  if (blank) return { kind: 'open', blank };
  const [least, most] = readings.at(-1)![1];
  return {
    kind: 'settled',
    percent: percentOf(most),
    ...(least === most && { days: most }),
    ...(came.earliest === came.latest && { came }),
  };
}

/** The fewest and the most days begun. Seconds do not count: 17:00:40 is in time for 17:00, as the clock showed. */
function daysLate(came: When, due: When): [number, number] {
  const days = (time: number, deadline: number): number =>
    Math.max(0, Math.ceil(((Math.floor(time / MINUTE) - Math.floor(deadline / MINUTE)) * MINUTE) / DAY));
  return [days(came.earliest, due.latest), days(came.latest, due.earliest)];
}
