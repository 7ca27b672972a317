import { monthIn } from './month-names.ts';

/** An IANA name such as `America/New_York`, or minutes ahead of UTC. */
export type Zone = string | number;

export const TIME_EXAMPLE = 'Write it as in 2026-12-07 17:00';

const CLOCK =
  /(?:T|,? (?:at )?)(\d{1,2})(?=:| ?[ap]m)(?::(\d\d))?(?::(\d\d)(?:\.\d+)?)? ?([ap]m)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const MINUTE = 60_000;

export function localZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** The offset that a time names, in minutes. */
export function offsetIn(text: string): number | undefined {
  const offset = CLOCK.exec(text)?.[5];
  if (offset === undefined) return undefined;
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(offset) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** A time as people, spreadsheets and Moodle write it. A bare day means its end. Nothing if it is unclear, as 01/02/2026 is. */
export function readTime(text: string, zone: Zone): Date | undefined {
  const clock = CLOCK.exec(text);
  const [year, month, day] = readDay(text.slice(0, clock?.index)) ?? [];
  if (year === undefined || month === undefined) return undefined;
  const [hours, minutes, seconds] = clock ? [1, 2, 3].map((at) => Number(clock[at] ?? 0)) : [23, 59, 59];
  const half = clock?.[4]?.toLowerCase();
  const wall = new Date(
    Date.UTC(year, month - 1, day, half ? (hours! % 12) + (half === 'pm' ? 12 : 0) : hours, minutes, seconds),
  );
  if (wall.getUTCDate() !== day || wall.getUTCMonth() !== month - 1 || minutes! > 59) return undefined;
  const where = offsetIn(text) ?? zone;
  // The offset depends on the moment, so the first guess may be on the wrong side of a change of clocks.
  const guess = wall.getTime() - offsetAt(wall.getTime(), where) * MINUTE;
  return new Date(wall.getTime() - offsetAt(guess, where) * MINUTE);
}

/** As in `2026-12-07 17:00 -05:00`. */
export function timeWords(time: Date, zone: Zone): string {
  const offset = offsetAt(time.getTime(), zone);
  const wall = new Date(time.getTime() + offset * MINUTE).toISOString().slice(0, 16).replace('T', ' ');
  return `${wall} ${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16)}`;
}

function readDay(text: string): number[] | undefined {
  const [, first, mark, second, third] = /^(\d+)([-/.]) ?(\d\d?)\2 ?(\d+)$/.exec(text) ?? [];
  const fullYear = (year: number): number => (year < 100 ? 2000 + year : year);
  if (first) {
    const [a, b, c] = [Number(first), Number(second), Number(third)];
    if (first.length === 4) return [a, b, c];
    if (mark === '.' || a > 12 || a === b) return [fullYear(c), b, a];
    return b > 12 ? [fullYear(c), a, b] : undefined;
  }
  const month = monthIn(text);
  const [day, year, more] = text.match(/\d+/g)?.map(Number) ?? [];
  return month && day && year && more === undefined ? [fullYear(year), month, day] : undefined;
}

function offsetAt(time: number, zone: Zone): number {
  if (typeof zone === 'number') return zone;
  const words = new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' }).format(time);
  return offsetIn(` 0:00${/[+-]\d\d:\d\d/.exec(words)?.[0] ?? 'Z'}`)!;
}
