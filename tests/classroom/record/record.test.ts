import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { STARTER } from '../../grading/intake/hand-ins.ts';
import { scratch, write } from '../../scratch.ts';
import { markedClass, scoring } from '../marked-class.ts';

const course = (week1 = '', week2 = '') => `version: 1
adjustments: a.csv
assignments:
  - { name: Week 1, katas: toggle, ${week1} }
  - { name: Week 2, katas: counter-with-step, ${week2} }`;
const FILES = {
  'course.yaml': course(),
  'a.csv': 'Student',
  'roster.csv': 'Name\nAda Quill\nBo Reed\nCy Stone',
  'class/Ada Quill/toggle/App.tsx': scoring(8),
  'class/Bo Reed/toggle/App.tsx': scoring(6),
  'second/Ada Quill/counter-with-step/App.tsx': scoring(3),
  'late/Cy Stone/toggle/App.tsx': scoring(5),
};
const WEEK_1 = { assignment: 'Week 1' };
const WEEK_2 = { assignment: 'Week 2', from: 'second' };

async function afterWeek1(more = {}) {
  const dir = scratch({ ...FILES, ...more });
  await markedClass(dir, WEEK_1);
  return dir;
}

test('a late upload moves one mark, and the run says whose and why', async () => {
  const { marks, results } = await markedClass(await afterWeek1(), { ...WEEK_1, from: 'late' });
  expect(marks).toEqual({ 'Ada Quill': '8', 'Bo Reed': '6', 'Cy Stone': '5' });
  expect(results.moves).toEqual([
    { student: 'Cy Stone', assignment: 'Week 1', from: 0, to: 5, causes: ['work'] },
  ]);
  expect(results.submissions[0]).toMatchObject({ kept: ['toggle'], katas: [{ score: 8 }] });
  expect(results.submissions[0].absent).toBeUndefined();
});

test.each([[{ 'late/Ada Quill/toggle/App.tsx': STARTER }], [{ 'late/Ada Quill.7z': '' }]])(
  'neither a starter nor an unreadable file replaces graded work (%#)',
  async (files) => {
    const { marks, notices } = await markedClass(await afterWeek1(files), { ...WEEK_1, from: 'late' });
    expect(marks['Ada Quill']).toBe('8');
    expect(notices).toContain("An earlier run's result stands for Ada Quill");
  },
);

test('late uploads alone give nobody a 0, even with no record', async () => {
  const { marks, notices } = await markedClass({
    'roster.csv': 'Name,Canvas ID\nada,1\nbo,2\ncy,3',
    'class/cy_LATE_3_903_App.tsx': scoring(5),
  });
  expect(marks).toEqual({ ada: '', bo: '', cy: '5' });
  expect(notices).toContain('only a part of the class');
});

test("a hand-in that proves to be another's takes its mark along", async () => {
  const dir = await afterWeek1();
  write(dir, { 'course.yaml': `${course()}\nhandIns: { Bo Reed: Cy Stone }` });
  expect((await markedClass(dir, WEEK_1)).marks).toMatchObject({ 'Bo Reed': '0', 'Cy Stone': '6' });
});

test('an earlier week follows the adjustments, the course file and Canvas as they now are', async () => {
  const dir = await afterWeek1();
  write(dir, {
    'a.csv': 'Student,Assignment,Mark\nBo Reed,Toggle,19',
    'course.yaml': course('points: 20').replace('Week 1', 'Toggle'),
    'roster.csv':
      'Student,ID,Section,Toggle (7)\nPoints Possible,,,10\nAda Quill,1,,8\nBo Reed,2,,6\nCy Stone,3,,7',
  });
  const { soFar, notices, results } = await markedClass(dir, WEEK_2);
  expect(soFar).toEqual({ 'Ada Quill': '16,3', 'Bo Reed': '19,0', 'Cy Stone': '14,0' });
  expect(results.moves.map(({ causes }) => causes.join())).toEqual([
    'course',
    'override,course',
    'lms,course',
  ]);
  expect(notices).toContain('Toggle: No import file has the present mark of Bo Reed.');
});

test.each([
  ['Name\nAda Quill', 'Name,Email\n"Quill, Ada",ada@example.test'],
  ['Name,Email\nAda Quill,ada@example.test', 'Name,Email,Folder\nAda Fern,ADA@example.test,Ada Quill'],
  ['Name,Email,ID\nAda Quill,ada@example.test,70412', 'Name,Email,ID\nAda Quill,aq@example.test,70412'],
  ['Email,Folder\nada@example.test,Ada Quill', 'Name,Username\nAda Quill,ada'],
  ['Name,ID\nZed,1\nAda Quill,2', 'Name,ID\nAda Quill,1\nYan,2'],
  ['Folder\nAda Quill', 'Name,Email\nAda Quill,ada@example.test'],
])('marks outlive a changed roster (%#)', async (before, after) => {
  const dir = await afterWeek1({ 'roster.csv': before });
  write(dir, { 'roster.csv': after });
  const weeks = Object.values((await markedClass(dir, WEEK_2)).soFar);
  expect(weeks.filter((marks) => marks.startsWith('8'))).toEqual(['8,3']);
});

test('a namesake with another email is asked about, and one cell answers', async () => {
  const dir = await afterWeek1({ 'roster.csv': 'Name,Email\nAda Quill,old@example.test' });
  write(dir, { 'roster.csv': 'Name,Email\nAda Quill,new@example.test' });
  expect(await markedClass(dir, WEEK_2)).toMatchObject({
    soFar: { 'Ada Quill': ',3' },
    notices: expect.stringContaining('put "old@example.test" in a "Folder" column'),
  });
  write(dir, { 'roster.csv': 'Name,Email,Folder\nAda Quill,new@example.test,old@example.test' });
  expect(await markedClass(dir, WEEK_2)).toMatchObject({ soFar: { 'Ada Quill': '8,3' }, notices: '' });
});

test("a group's adjustment stays with those who were in it that week", async () => {
  const dir = await afterWeek1({
    'roster.csv': 'Name,Team\nAda Quill,Reds\nBo Reed,Blues',
    'a.csv': 'Student,Assignment,Mark\nReds,Week 1,9',
  });
  write(dir, { 'roster.csv': 'Name,Team\nAda Quill,Blues\nBo Reed,Reds' });
  expect((await markedClass(dir, WEEK_2)).soFar).toEqual({ 'Ada Quill': '9,3', 'Bo Reed': '6,0' });
});

test('before the due time, and until a run after it, the rest have no mark', async () => {
  const dir = scratch({ ...FILES, 'course.yaml': course('', 'due: 2020-02-09') });
  const early = await markedClass(dir, { ...WEEK_2, gradedAt: new Date('2020-02-01') });
  expect(early.marks).toEqual({ 'Ada Quill': '3', 'Bo Reed': '', 'Cy Stone': '' });
  expect((await markedClass(dir, WEEK_1)).soFar['Bo Reed']).toBe('6,');
  expect((await markedClass(dir, WEEK_2)).soFar['Bo Reed']).toBe('6,0');
});

test('an override that a regrade has overtaken is pointed out, and a deliberate cut is not', async () => {
  const dir = scratch({ ...FILES, 'a.csv': 'Student,Assignment,Mark\nAda Quill,Week 1,9\nBo Reed,Week 1,2' });
  expect((await markedClass(dir, WEEK_1)).notices).toBe('');
  write(dir, { 'class/Ada Quill/toggle/App.tsx': scoring(10) });
  const { marks, notices } = await markedClass(dir, WEEK_1);
  expect(marks['Ada Quill']).toBe('9');
  expect(notices).toMatch(/overtaken your Mark for Ada Quill \(yours is 9, and the work now earns 10\)\./);
});

test('a mark for unreadable work ends the notice that it is blank', async () => {
  const dir = scratch({ ...FILES, 'class/Cy Stone.7z': '' });
  expect((await markedClass(dir, WEEK_1)).notices).toContain('has no mark');
  write(dir, { 'a.csv': 'Student,Assignment,Mark\nCy Stone,Week 1,7' });
  expect((await markedClass(dir, WEEK_1)).notices).toBe('');
});

test('a damaged record is refused, and kept', async () => {
  const dir = scratch({ ...FILES, 'course.marks.json': '{"version":3}' });
  await expect(markedClass(dir, WEEK_1)).rejects.toThrow('newer version');
  expect(readFileSync(path.join(dir, 'course.marks.json'), 'utf8')).toBe('{"version":3}');
});

test('each kind of key in version 1 finds its student', async () => {
  const marks = ['sam', 'sam@example.test', '7', '0070412', 'Reed, Bo', 'gone'].map((key, at) => [
    key,
    at + 1,
  ]);
  const dir = scratch({
    ...FILES,
    'course.marks.json': JSON.stringify({ version: 1, assignments: [{ name: 'Week 1', points: 10, marks }] }),
    'roster.csv':
      'Name,Username,Email,ID\nAda Quill,sam,,\nSam,,sam@example.test,\nCy,,,7\nDi,,,0070412\nBo Reed,,bo@example.test,',
  });
  for (const _ of ['migrated', 'saved as version 2']) {
    const { soFar, results } = await markedClass(dir, WEEK_2);
    expect(soFar).toEqual({ 'Ada Quill': '1,3', Sam: '2,0', Cy: '3,0', Di: '4,0', 'Bo Reed': '5,0' });
    expect(results.moves).toBeUndefined();
  }
  expect(readFileSync(path.join(dir, 'course.marks.json'), 'utf8')).toContain('"gone"');
});

test("a partner's late upload does not lower one who handed in their own", async () => {
  const dir = await afterWeek1({
    'roster.csv': 'Name,Pair\nAda Quill,1\nBo Reed,1',
    'again/Bo Reed/toggle/App.tsx': scoring(2),
  });
  expect((await markedClass(dir, { ...WEEK_1, from: 'again' })).marks).toEqual({
    'Ada Quill': '8',
    'Bo Reed': '2',
  });
});

test('a kata that is added later is blank for those whose work is not seen again', async () => {
  const dir = await afterWeek1();
  write(dir, { 'course.yaml': course().replace('katas: toggle', 'katas: core') });
  const { marks, notices } = await markedClass(dir, { ...WEEK_1, from: 'late' });
  expect(marks).toEqual({ 'Ada Quill': '', 'Bo Reed': '', 'Cy Stone': '5' });
  expect(notices).toContain('Ada Quill has no mark for counter-with-step. It was added after');
});

test("a blank keeps its cause after a run on someone else's upload", async () => {
  const dir = await afterWeek1({ 'roster.csv': `${FILES['roster.csv']}\nDi`, 'class/Di.7z': '' });
  const { notices } = await markedClass(dir, { ...WEEK_1, from: 'late' });
  expect(notices).toMatch(/Di\.7z is a \.7z archive.*stands for Ada Quill, Bo Reed, since/s);
});

test("with no roster, Moodle's namesakes do not inherit each other's work", async () => {
  const dir = scratch({
    'class/Sam Lee_11_assignsubmission_file/App.tsx': scoring(9),
    'late/Sam Lee_12_assignsubmission_file/App.tsx': STARTER,
  });
  await markedClass(dir);
  expect((await markedClass(dir, { from: 'late' })).marks).toEqual({ 'Sam Lee': '0' });
});
