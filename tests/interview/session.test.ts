import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { parseEvents } from '../../src/interview/record/events.ts';
import { openSession } from '../../src/interview/session.ts';
import { scratch, write } from '../scratch.ts';
import { sitting, SOLVED, STALE, workOf } from './sitting.ts';

const graded = (...statuses) => ({ id: 'toggle', checks: statuses.map((status) => ({ status })) });
const TIMERS = ['Date', 'setInterval'];

test("there is no session in a checkout or a student's workspace", () => {
  expect(openSession(scratch())).toBeUndefined();
  expect(openSession(scratch({ 'kata-workspace.json': '{"version":1,"katas":["toggle"]}' }))).toBeUndefined();
});

test.each([
  ['{"version":1,', /is not JSON/],
  ['{"version":2}', /newer version/],
  ['{"version":1,"katas":["toggle"],"interview":{"minutes":-1}}', /"interview.minutes" is missing or wrong/],
])('a pack whose own file reads %s is refused', (text, message) => {
  expect(() => openSession(scratch({ 'kata-workspace.json': text }))).toThrow(message);
});

test('the clock starts when the candidate does, and a restart does not reset it', () => {
  const pack = sitting(TIMERS);
  openSession(pack.dir).onGraded(graded('passed'), workOf(STALE));
  expect(existsSync(pack.timeline)).toBe(false);
  pack.at(100);
  openSession(pack.dir).start();
  pack.at(112.5);
  const again = openSession(pack.dir);
  again.start();
  expect(again.statusLine()).toBe('17:30 left of 30:00.');
  pack.at(195);
  expect(again.statusLine()).toMatch(/^Time is up: 1:05:00 over/);
});

test('each save is recorded once, though two processes grade it', () => {
  const pack = sitting();
  pack.start();
  const [loop, preview] = [openSession(pack.dir), openSession(pack.dir)];
  for (const code of [STALE, SOLVED, STALE]) {
    for (const session of [loop, preview]) session.onGraded(graded('passed', 'failed'), workOf(code));
  }
  const saves = pack.events().filter(({ type }) => type === 'save');
  expect(saves.map(({ passed }) => passed)).toEqual([1, 1, 1]);
  expect(
    saves.map(({ files }) => readFileSync(path.join(pack.dir, 'record/files', files[0][1]), 'utf8')),
  ).toEqual([STALE, SOLVED, STALE]);
});

test('a save that the loop did not grade is recorded at once, and so is the deadline', async () => {
  const pack = sitting(TIMERS);
  openSession(pack.dir).start();
  pack.at(29.9);
  await vi.advanceTimersByTimeAsync(1000);
  pack.edit(SOLVED);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(pack.events().slice(1)).toMatchObject([
    { type: 'save', at: '2025-03-03T10:29:56.000Z', watched: true },
    { type: 'seen', at: '2025-03-03T10:30:00.000Z' },
  ]);
});

test('a line cut short by a crash costs no later save', () => {
  const pack = sitting();
  pack.start();
  appendFileSync(pack.timeline, '{"version":1,"at":"20');
  pack.save(1, STALE);
  expect(parseEvents(readFileSync(pack.timeline))).toMatchObject({
    events: [{ type: 'start' }, { type: 'save' }],
    unreadable: 1,
  });
});

test('when the record cannot be written, the loop goes on and says so', () => {
  const pack = sitting();
  pack.start();
  write(pack.dir, { 'record/files': 'a file in the way' });
  const session = openSession(pack.dir);
  session.onGraded(graded('passed'), workOf(STALE));
  expect(session.statusLine()).toMatch(/left of 30:00\. Saves are not being recorded/);
});

test('the candidate hears at once of a .env value that the review will not have', () => {
  const pack = sitting();
  pack.start();
  const session = openSession(pack.dir);
  session.onGraded(graded('passed'), workOf(STALE, { '.env': 'VITE_KEY=made-up' }));
  expect(session.statusLine()).toContain('will not have your .env value for VITE_KEY');
  session.onGraded(graded('passed'), workOf(STALE));
  expect(session.statusLine()).toBe('30:00 left of 30:00.');
});

test('a live pack has no deadline, and a policy is told at the start', () => {
  const interview = { minutes: 5, live: true, ai: 'forbidden' };
  const session = openSession(
    scratch({ 'kata-workspace.json': JSON.stringify({ version: 1, katas: ['toggle'], interview }) }),
  );
  expect(session.statusLine()).toBe('No time limit.');
  expect(session.notice).toMatch(/^AI assistants are not allowed/);
});
