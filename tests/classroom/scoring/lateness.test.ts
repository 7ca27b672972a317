import { expect, test } from 'vitest';
import { scratch, write } from '../../scratch.ts';
import { markedClass, scoring } from '../marked-class.ts';

const course = (zone = 'timeZone: America/New_York', late = '{ percentPerDay: 10 }') => `version: 1
adjustments: adjustments.csv
${zone}
assignments: [{ name: A, katas: toggle, due: 2026-02-02 17:00, late: ${late} }]`;

const handedIn = (times, text = course()) =>
  markedClass({
    'class/ada.tsx': scoring(10),
    'class/bo.tsx': scoring(10),
    'course.yaml': text,
    'adjustments.csv': `Student,Handed in,Due\nada,${times[0]},${times[2] ?? ''}\nbo,${times[1] ?? ''},`,
  });

test.each([
  [['2026-02-02 17:00:40'], '10'],
  [['2026-02-02 17:01'], '9'],
  [['2026-02-01'], '10'],
  [['2026-02-02'], ''],
  [['2026-02-04'], ''],
  [['26-02-06 09:00'], '6'],
  [['2/4/2026 9:30'], '8'],
  [['4/2/2026 9:30'], '8'],
  [['2/3/2026 9:30'], ''],
  [['2/3/2026 9:30', '2/13/2026 9:30'], '9'],
  [['2/3/2026 9:30', '13/2/2026 9:30'], '0'],
  [['2026-02-02 20:00', '', '2/3/2026'], '10'],
  [['2026-02-10 20:00', '', '2/3/2026'], ''],
])('handed in %j gives "%s"', async (times, mark) => {
  const { marks, notices } = await handedIn(times);
  expect(marks.ada).toBe(mark);
  expect(notices.includes('Was ada late?')).toBe(mark === '');
});

test('a doubt that changes nothing is no question', async () => {
  const capped = course(undefined, '{ percentPerDay: 10, mostPercent: 20 }');
  expect((await handedIn(['2026-02-09'], capped)).marks.ada).toBe('8');
});

test("with no time zone, no mark rests on the machine's", async () => {
  const { marks, notices } = await handedIn(['2026-02-02T20:00Z', '2026-02-02 20:00'], course(''));
  expect(marks).toEqual({ ada: '', bo: '9' });
  expect(notices).toMatch(/whether ada was late.*timeZone:/);
  expect((await handedIn(['2026-01-30T20:00Z'], course(''))).marks.ada).toBe('10');
});

test("Canvas's late flag is a question, and no time at all costs nothing", async () => {
  const files = { 'course.yaml': course(), 'adjustments.csv': 'Student' };
  const uploads = { 'class/ada_LATE_1_901_App.tsx': scoring(10), 'class/bo_2_902_App.tsx': scoring(10) };
  expect(await markedClass({ ...files, ...uploads })).toMatchObject({
    marks: { ada: '', bo: '10' },
    notices: expect.stringContaining('How late was ada?'),
  });
  expect(await markedClass({ ...files, 'class/ada.tsx': scoring(10) })).toMatchObject({
    marks: { ada: '10' },
    notices: expect.stringContaining('time is not known for ada'),
  });
});

test('commits that were written in time and made again later are a question', async () => {
  const commit = { commit: 'abc', committedAt: '2026-02-04T09:00:00-05:00' };
  const students = [
    { folder: 'ada', student: 'ada', ...commit, authored: { at: '2026-02-01T09:00:00-05:00' } },
    { folder: 'bo', student: 'bo', ...commit, authored: { at: '2026-02-04T08:00:00-05:00' } },
  ];
  const files = {
    'class/collected.json': JSON.stringify({ version: 1, students }),
    'class/ada/App.tsx': scoring(10),
    'class/bo/App.tsx': scoring(10),
    'course.yaml': course(),
  };
  expect(await markedClass({ ...files, 'adjustments.csv': 'Student' })).toMatchObject({
    marks: { ada: '', bo: '8' },
    notices: expect.stringMatching(/Was ada on time\?.*rebase/),
  });
  const answer = 'Student,Handed in\nada,2026-02-01';
  expect((await markedClass({ ...files, 'adjustments.csv': answer })).marks.ada).toBe('10');
});

test('a time that was given for one upload does not date the next', async () => {
  const dir = scratch({
    'course.yaml': course(),
    'adjustments.csv': 'Student,Handed in\nada,2026-02-02 18:00',
    'class/ada_LATE_1_901_App.tsx': scoring(5),
    'again/ada_LATE_1_902_App.tsx': scoring(10),
  });
  expect((await markedClass(dir)).marks.ada).toBe('4.5');
  expect(await markedClass(dir, { from: 'again' })).toMatchObject({
    marks: { ada: '' },
    notices: expect.stringContaining('an earlier upload from ada'),
  });
  write(dir, { 'adjustments.csv': 'Student,Handed in\nada,2026-02-04 09:00' });
  expect((await markedClass(dir, { from: 'again' })).marks.ada).toBe('8');
});
