import { Temporal } from 'temporal-polyfill';
import { monthIn } from './month-names.ts';

/** An IANA name such as `America/New_York`, or minutes ahead of UTC. */
export type Zone = string | number;

/** All that a written time may mean, in milliseconds. Both ends are the same for a clear one. */
export interface When {
  earliest: number;
  latest: number;
  /** Nothing says where it is, so it is the clock's time as if in UTC. */
  hasNoZone?: boolean;
}

export interface TimeContext {
  /** Where times are that name no offset. */
  zone?: Zone;
  /** When it was expected. */
  due?: number;
  /** The orders of day, month and year that the rest of its file allows. */
  orders?: readonly Order[];
}

const ORDERS = ['dmy', 'mdy', 'ymd'] as const;
type Order = (typeof ORDERS)[number];

interface Day {
  /** Its start, as if in UTC. */
  start: number;
  /** None where the writing leaves no doubt, as with a month's name. */
  order?: Order;
}

export const TIME_EXAMPLE = 'Write it as in 2026-12-07 17:00';
export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

const CLOCK =
  /(?:T|,? (?:at )?)(\d{1,2})(?=:| ?[ap]m)(?::(\d\d))?(?::(\d\d)(?:\.\d+)?)? ?([ap]m)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
/** The due time settles 2/4 when one reading is this near to it, and the other this far. */
const [NEAR, FAR] = [14 * DAY, 45 * DAY];

/** Intl takes these for places that few mean by them: BST for Bangladesh, and AST for Alaska. */
const MISREAD = /^(ACT|ART|AST|BST|ECT|NST|SST)$/i;

/** A zone's IANA name, from any name that Intl knows it by. */
export function zoneNamed(timeZone: string): string | undefined {
  if (MISREAD.test(timeZone)) return undefined;
  try {
    return Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/** The offset that a time names, in minutes. */
export function offsetIn(text: string): number | undefined {
  const offset = CLOCK.exec(text)?.[5];
  if (offset === undefined) return undefined;
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(offset) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** A time as people, spreadsheets and Moodle write it. A bare day is all of that day. Nothing if it is no time. */
export function readWhen(text: string, context: TimeContext): When | undefined {
  return read(text, context, false);
}

/** The same for a deadline, where a bare day means its end. */
export function readDeadline(text: string, context: TimeContext): When | undefined {
  return read(text, context, true);
}

/** The orders that fit every one of a file's dates: 2/13/2026 shows that 2/4/2026 is in February. */
export function ordersOf(texts: readonly string[], due?: number): Order[] {
  const each = texts
    .map((text) => plausible(daysIn(text), due).flatMap(({ order }) => order ?? []))
    .filter((orders) => orders.some((order) => order !== 'ymd'));
  return ORDERS.filter((order) => each.every((orders) => orders.includes(order)));
}

/** As in `2026-12-07 17:00 -05:00`. */
export function timeWords({ latest, hasNoZone }: When, zone: Zone = 0): string {
  const offset = typeof zone === 'number' ? zone : inZone(latest, zone).offsetNanoseconds / 60e9;
  const wall = new Date(latest + offset * MINUTE).toISOString().slice(0, 16).replace('T', ' ');
  if (hasNoZone) return wall;
  return `${wall} ${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16)}`;
}

/** When it may be on the world's clock. One with no zone may be anywhere from UTC+14 to UTC−12. */
export function anywhere(when: When): When {
  const hours = 60 * MINUTE;
  return when.hasNoZone ? { earliest: when.earliest - 14 * hours, latest: when.latest + 12 * hours } : when;
}

function read(text: string, { zone, due, orders = [] }: TimeContext, isDeadline: boolean): When | undefined {
  const clock = CLOCK.exec(text);
  const [hours = 0, minutes = 0, seconds = 0] = [1, 2, 3].map((at) => Number(clock?.[at] ?? 0));
  const half = clock?.[4]?.toLowerCase();
  const all = plausible(daysIn(text), due);
  if (all.length === 0 || hours > 23 || minutes > 59) return undefined;

  const inOrder = all.filter(({ order }) => order && orders.includes(order));
  const days = (inOrder.length > 0 ? inOrder : all).map(({ start }) => start);
  const away = (day: number): number => Math.abs(day - (due ?? NaN));
  const near = days.find((day) => away(day) <= NEAR && days.every((one) => one === day || away(one) > FAR));
  const time =
    ((half ? (hours % 12) + (half === 'pm' ? 12 : 0) : hours) * 60 + minutes) * MINUTE + seconds * 1000;
  const where = offsetIn(text) ?? zone;
  const on = (day: number, isEnd: boolean): number =>
    moment(day + (clock ? time : isEnd ? DAY - 1000 : 0), where ?? 0, isEnd);
  return {
    earliest: on(near ?? Math.min(...days), isDeadline),
    latest: on(near ?? Math.max(...days), isDeadline || !clock),
    ...(where === undefined && { hasNoZone: true }),
  };
}

/** Without the readings that are years off, as 2006 is for 26-02-06. */
function plausible(days: readonly Day[], due = Date.now()): Day[] {
  const away = ({ start }: Day): number => Math.abs(start - due);
  const least = Math.min(...days.map(away));
  return days.filter((day) => away(day) - least < 366 * DAY);
}

function daysIn(time: string): Day[] {
  const text = time.replace(CLOCK, '');
  const [, first, mark, second, third] = /^(\d+)([-/.]) ?(\d\d?)\2 ?(\d+)$/.exec(text) ?? [];
  if (!first) {
    const [day, year, more] = text.match(/\d+/g) ?? [];
    return more === undefined ? calendarDay(year, String(monthIn(text)), day) : [];
  }
  if (first.length === 4) return calendarDay(first, second, third);
  if (mark === '.') return calendarDay(third, second, first);
  return [
    ...calendarDay(third, second, first, 'dmy'),
    ...calendarDay(third, first, second, 'mdy'),
    ...calendarDay(first, second, third, 'ymd'),
  ];
}

function calendarDay(year = '', month = '', day = '', order?: Order): Day[] {
  const date = new Date(Date.UTC(Number(year.padStart(4, '20')), Number(month) - 1, Number(day)));
  const isDay = date.getUTCDate() === Number(day) && date.getUTCMonth() === Number(month) - 1;
  return isDay && [2, 4].includes(year.length) ? [{ start: date.getTime(), order }] : [];
}

/** An hour that the clocks repeat is read in the student's favour: the second for an end, and else the first. */
function moment(wall: number, zone: Zone, isEnd: boolean): number {
  if (typeof zone === 'number') return wall - zone * MINUTE;
  const disambiguation = isEnd ? 'later' : 'compatible';
  return inZone(wall, 'UTC').toPlainDateTime().toZonedDateTime(zone, { disambiguation }).epochMilliseconds;
}

function inZone(time: number, zone: string): Temporal.ZonedDateTime {
  return Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone);
}
