import { expect, test } from 'vitest';
import { zoneNamed, readDeadline, readWhen, timeWords } from '../../../src/classroom/course/time.ts';

const ZONE = 'America/New_York';

test.each([
  ['2026-12-07T17:00:00-05:00', '2026-12-07 17:00 -05:00'],
  ['2026-12-07T22:00:00.000Z', '2026-12-07 17:00 -05:00'],
  ['2026-12-08 03:30 +0530', '2026-12-07 17:00 -05:00'],
  ['2026-07-07 17:00', '2026-07-07 17:00 -04:00'],
  ['2026-03-08 03:30', '2026-03-08 03:30 -04:00'],
  ['2026-12-07', '2026-12-07 23:59 -05:00'],
  ['Monday, 7 December 2026, 12:05 AM', '2026-12-07 00:05 -05:00'],
  ['Dec 7, 2026 at 5pm', '2026-12-07 17:00 -05:00'],
  ['Tue Sept 8th 2026 17:00', '2026-09-08 17:00 -04:00'],
  ['martes, 8 de septiembre de 2026, 17:00', '2026-09-08 17:00 -04:00'],
  ['mar. 8 déc. 2026, 17:00', '2026-12-08 17:00 -05:00'],
  ['Dienstag, 3. März 2026, 17:00', '2026-03-03 17:00 -05:00'],
  ['07.12.2026 17:00', '2026-12-07 17:00 -05:00'],
  ['26-12-06 17:00', '2026-12-06 17:00 -05:00'],
  ['12/7/2026 17:00', '2026-12-07 17:00 -05:00'],
  ['7/12/26 17:00', '2026-12-07 17:00 -05:00'],
  ['12/17/26 17:00', '2026-12-17 17:00 -05:00'],
])('reads %s', (text, words) => {
  expect(timeWords(readDeadline(text, { zone: ZONE, due: Date.UTC(2026, 11, 7) }), ZONE)).toBe(words);
});

test.each([
  '',
  '2026-02-30',
  '2026-12-07 25:00',
  '7 December',
  '46363',
  '8 jui 2026',
  '8. marraskuuta 2026',
  'mar., 3 noi. 2026',
  '2026-12-07 17:00 PST',
])('does not guess at "%s"', (text) => {
  expect(readDeadline(text, { zone: ZONE })).toBeUndefined();
});

test.each([
  [ZONE, '2026-03-08 02:30', '2026-03-08 03:30 -04:00', '2026-03-08 03:30 -04:00'],
  [ZONE, '2026-11-01 01:30', '2026-11-01 01:30 -05:00', '2026-11-01 01:30 -04:00'],
  ['Europe/Berlin', '2026-03-29 02:30', '2026-03-29 03:30 +02:00', '2026-03-29 03:30 +02:00'],
  ['Europe/Berlin', '2026-10-25 02:30', '2026-10-25 02:30 +01:00', '2026-10-25 02:30 +02:00'],
  ['America/Santiago', '2026-04-04', '2026-04-04 23:59 -04:00', '2026-04-04 23:59 -04:00'],
])("in %s, where the clocks change, %s is read in the student's favour", (zone, text, due, handedIn) => {
  expect(timeWords(readDeadline(text, { zone }), zone)).toBe(due);
  expect(timeWords(readWhen(text, { zone }), zone)).toBe(handedIn);
});

test.each([
  ['europe/london', 'Europe/London'],
  ['US/Eastern', 'America/New_York'],
  ['PST', 'America/Los_Angeles'],
  ['BST', undefined],
  ['Mars/Olympus', undefined],
])('the zone %s is %s', (name, zone) => {
  expect(zoneNamed(name)).toBe(zone);
});
