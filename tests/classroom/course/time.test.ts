import { expect, test } from 'vitest';
import { readTime, timeWords } from '../../../src/classroom/course/time.ts';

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
  ['07.12.2026 17:00', '2026-12-07 17:00 -05:00'],
  ['12/17/26 17:00', '2026-12-17 17:00 -05:00'],
])('reads %s', (text, words) => {
  expect(timeWords(readTime(text, ZONE), ZONE)).toBe(words);
});

test.each([
  '',
  '12/07/2026',
  '2026-02-30',
  '2026-12-07 25:00',
  '7 December',
  '46363',
  '2026-12-07 17:00 PST',
])('does not guess at "%s"', (text) => {
  expect(readTime(text, ZONE)).toBeUndefined();
});
