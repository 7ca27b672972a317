// An import file never undoes what a person did.
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { scratch, write } from '../../scratch.ts';
import { markedClass, scoring } from '../marked-class.ts';

const course = (fields = '') =>
  `version: 1\ntimeZone: America/New_York\nadjustments: a.csv\nassignments: [{ name: Week 1, katas: toggle, ${fields} }]`;
const canvas = (cells, extra = '') =>
  [
    `Student,ID,SIS Login ID,Section,Week 1 (7)${extra && ',Group'}`,
    'Points Possible,,,,10.00',
    ...Object.entries(cells).map(
      ([name, cell], at) => `${name},${at + 1},${name},,${String(cell)}${extra && `,${extra}`}`,
    ),
  ].join('\n');
const BASE = { 'course.yaml': course(), 'a.csv': 'Student', 'class/ada_1_901_App.tsx': scoring(8) };

test("marks are on the column's scale", async () => {
  const files = { ...BASE, 'course.yaml': course('points: 20'), 'roster.csv': canvas({ ada: '' }) };
  const { results, files: written } = await markedClass(files);
  expect(results.submissions[0].marks[0].points).toBe(16);
  expect(written['canvas.csv']).toMatch(/Points Possible,,,,,10\r\nada,1,,ada,,8\r\n$/);
});

test("a person's mark is left alone and listed, until it is overruled", async () => {
  const roster = canvas({ ada: '4.00', bo: '9.00', cy: 'N/A', di: '8.00', ed: 'B+', fay: '' });
  const dir = scratch({ ...BASE, 'class/di_4_link.html': '', 'roster.csv': roster });
  const first = await markedClass(dir);
  expect(first.canvas.map((row) => row.Student)).toEqual(['fay']);
  expect(first.soFar).toEqual({ ada: '4', bo: '9', cy: '', di: '8', ed: '', fay: '0' });
  expect(first.notices).toMatch(
    /ada \(4.00 there, 8 here\); bo .* di \(8.00 there, no mark here\); ed .*--overrule/,
  );
  expect(first.notices).toContain('not assigned to cy');
  expect(first.notices).not.toContain('mark is blank');

  write(dir, { 'a.csv': 'Student,Mark\nbo,7' });
  const second = await markedClass(dir, { overrule: ['ada'] });
  expect(second.marks).toMatchObject({ ada: '8', bo: '7', di: '' });
  expect(second.notices).toContain('bo (9.00 becomes 7)');
  expect((await markedClass(dir)).marks).toMatchObject({ ada: '8', bo: '7' });
  write(dir, { 'roster.csv': canvas({ ada: '8.00', bo: '7.50' }) });
  expect((await markedClass(dir, { bonus: 1 })).marks).toMatchObject({ ada: '9', bo: '' });
});

test('to overrule all is to leave the excused, and those with no work, as they are', async () => {
  const uploads = { 'class/cy_3_903_App.tsx': scoring(8), 'class/di_4_904_App.tsx': scoring(8) };
  const files = { ...BASE, ...uploads, 'roster.csv': canvas({ ada: '4', bo: '9', cy: 'EX', di: 'B+' }) };
  expect((await markedClass(files, { overrule: ['all'] })).marks).toEqual({
    ada: '8',
    bo: '',
    cy: 'EX',
    di: '8',
  });
  await expect(markedClass(files, { overrule: ['zed'] })).rejects.toThrow(
    '--overrule: There is no student "zed"',
  );
});

test("a person's mark stays theirs when ours was once the same", async () => {
  const dir = scratch({ ...BASE, 'roster.csv': canvas({ ada: '8' }) });
  expect((await markedClass(dir)).notices).toBe('');
  expect((await markedClass(dir, { bonus: 1 })).marks.ada).toBe('');
});

test('no file has a blank mark, and every mark is in one of them', async () => {
  const { files, marks, notices } = await markedClass(
    {
      'class/ada/toggle/App.tsx': scoring(4),
      'class/ada/Counter.tsx': '',
      'class/bo/toggle/App.tsx': scoring(5),
      'class/cy.7z': '',
    },
    { katas: 'core' },
  );
  expect(marks).toEqual({ ada: '4,', bo: '5,0', cy: ',' });
  expect(Object.keys(files)).toEqual(['canvas.csv', 'canvas-2.csv', 'moodle.csv', 'moodle-2.csv']);
  for (const text of Object.values(files)) expect(text).not.toMatch(/,\r|cy|\d,,\d/);
  expect(notices).toContain('canvas-2.csv, moodle-2.csv');
});

test('a student who works ahead costs nobody else', async () => {
  const files = {
    'class/ada/toggle/App.tsx': scoring(10),
    'class/bo/toggle/App.tsx': scoring(10),
    'class/bo/counter-with-step/App.tsx': scoring(3),
  };
  const { files: written, notices } = await markedClass(files, { katas: 'core', areKatasInferred: true });
  expect(parse(written['moodle.csv']).map((row) => row.at(-1))).toEqual(['Percent', '100', '100']);
  expect(notices).toMatch(/counter-with-step \(bo\).*--katas/);
});

test('where Canvas keeps one mark for a group, members who differ are left out', async () => {
  const files = {
    'course.yaml': course(),
    'class/reds_1_901_App.tsx': scoring(8),
    'roster.csv': canvas({ ada: '', bo: '', cy: 'EX' }, 'Reds'),
  };
  const marks = async (adjustments, more) =>
    (await markedClass({ ...files, 'a.csv': adjustments, ...more })).marks;
  expect(
    await marks('Student,Mark\nReds,6\n', { 'roster.csv': canvas({ ada: '', bo: '' }, 'Reds') }),
  ).toEqual({ ada: '6', bo: '6' });
  expect(await marks('Student,Mark\nReds,6')).toEqual({ ada: '6', bo: '6', cy: 'EX' });
  expect(await marks('Student')).toEqual({ ada: '8', bo: '8', cy: 'EX' });
  expect(await marks('Student,Mark\nada,6')).toEqual({ ada: '', bo: '', cy: 'EX' });
  const apart = { 'course.yaml': course('lms: { oneMarkPerGroup: false }') };
  expect(await marks('Student,Mark\nada,6', apart)).toMatchObject({ ada: '6', bo: '8' });
  expect(await marks('Student,Mark\nada,6', { 'roster.csv': canvas({ ada: '', bo: '' }) })).toEqual({
    ada: '',
    bo: '',
  });
});

test('complete or incomplete is all or nothing', async () => {
  const { marks } = await markedClass({
    ...BASE,
    'class/bo_2_902_App.tsx': scoring(7),
    'course.yaml': course('lms: { completeAt: 80% }'),
    'roster.csv': canvas({ ada: '', bo: '' }),
  });
  expect(marks).toEqual({ ada: '10', bo: '0' });
});

test("the LMS's own late policy is applied once, and its result is not listed as a person's", async () => {
  const dir = scratch({
    'a.csv': 'Student',
    'class/ada_LATE_1_901_App.tsx': scoring(8),
    'course.yaml': course('due: 2020-01-01, lms: { latePolicy: true }'),
    'roster.csv': canvas({ ada: '' }),
  });
  expect((await markedClass(dir)).marks.ada).toBe('8');
  write(dir, { 'roster.csv': canvas({ ada: '6.00' }) });
  expect(await markedClass(dir)).toMatchObject({ marks: { ada: '' }, soFar: { ada: '6' }, notices: '' });
});

test('anonymous grading is named as the cause', async () => {
  const { canvas: rows, notices } = await markedClass({
    'a.csv': 'Student',
    'course.yaml': course(),
    'class/anon_aB3x9_901_App.tsx': scoring(8),
    'roster.csv': canvas({ ada: 'N/A', bo: 'N/A' }),
  });
  expect(rows).toEqual([]);
  expect(notices).toContain('graded anonymously');
  expect(notices).not.toMatch(/not assigned|matches nobody/);
});

const time = (day, year = 2020) => `"Monday, ${day} February ${year}, 5:00 PM"`;
const WORKSHEET = [
  'Identifier,Full name,Status,Due date,Grade,Maximum grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments',
  `Participant 1,ada,"Submitted for grading - Extension granted until: Friday, 6 February 2020, 5:00 PM",${time(2)},,20.00,Yes,${time(5)},-,`,
  `Participant 2,bo,Submitted for grading,${time(9)},,20.00,Yes,${time(8)},${time(8)},<p>Nice</p>`,
  `Participant 3,cy,Draft (not submitted),${time(2)},,20.00,Yes,${time(3)},-,`,
  `Participant 4,di,"No submission - Extension granted until: Friday, 5 February 2999, 5:00 PM",${time(2)},,20.00,Yes,-,-,`,
  `Participant 5,ed,No submission - Graded,${time(2)},9.00,20.00,Yes,-,${time(3)},Shown in class`,
  `Participant 6,fay,No submission,${time(2)},,20.00,Yes,-,-,`,
].join('\n');

test("Moodle's extensions, overrides, drafts, marks and comments are all heeded", async () => {
  const dir = scratch({
    ...Object.fromEntries(
      ['ada_1', 'bo_2', 'cy_3'].map((who) => [`class/${who}_assignsubmission_file/App.tsx`, scoring(10)]),
    ),
    'course.yaml': course('points: 10, due: 2020-02-02 17:00, late: { percentPerDay: 10 }'),
    'a.csv': 'Student,Comment\nbo,Old',
    'roster.csv': WORKSHEET,
  });
  await markedClass(dir);
  write(dir, {
    'a.csv': 'Student,Comment\nbo,New',
    'roster.csv': WORKSHEET.replace('</p>', '</p><p>Old</p>'),
  });
  const { files, notices } = await markedClass(dir);
  expect(
    parse(files['moodle-worksheet.csv'])
      .slice(1)
      .map((row) => row.slice(1)),
  ).toEqual([
    ['ada', '20', '', ''],
    ['bo', '20', 'Monday, 8 February 2020, 5:00 PM', '<p>Nice</p><p>New</p>'],
    ['cy', '18', '', ''],
    ['di', '', '', ''],
    ['ed', '9', 'Monday, 3 February 2020, 5:00 PM', 'Shown in class'],
    ['fay', '0', '', ''],
  ]);
  expect(parse(files['moodle.csv']).map((row) => row[1])).toEqual(['Full name', 'ada', 'bo', 'cy', 'fay']);
  expect(notices).toMatch(/only a draft, never submitted, from cy/);
});

test("with no course file, Moodle's own marks are left alone too", async () => {
  const { files } = await markedClass(
    {
      'class/ed_5_assignsubmission_file/toggle/App.tsx': scoring(10),
      'class/ada_1_assignsubmission_file/toggle/App.tsx': scoring(10),
      'roster.csv': WORKSHEET,
    },
    { katas: 'core' },
  );
  const grades = Object.fromEntries(parse(files['moodle-worksheet.csv']).map((row) => row.slice(1, 3)));
  expect(grades).toMatchObject({ ada: '10', di: '', ed: '9', fay: '0' });
  expect(files['moodle.csv']).not.toContain(',ed,');
});

test('a German worksheet is answered under its own headings', async () => {
  const headings =
    'ID,Vollständiger Name,Status,Bewertung,Bestwertung,Bewertung kann geändert werden,Zuletzt geändert (Abgabe),Zuletzt geändert (Bewertung)';
  const { files } = await markedClass({
    'class/Ada_11_assignsubmission_file/App.tsx': scoring(10),
    'course.yaml': course(),
    'a.csv': 'Student',
    'roster.csv': `${headings}\nTeilnehmer/in11,Ada,Zur Bewertung abgegeben,,"20,00",Ja,"5. Februar 2020, 16:00","6. Februar 2020, 09:00"`,
  });
  expect(parse(files['moodle-worksheet.csv'])).toEqual([
    ['ID', 'Vollständiger Name', 'Bewertung', 'Zuletzt geändert (Bewertung)'],
    ['Teilnehmer/in11', 'Ada', '20', '2020-02-06 09:00 -05:00'],
  ]);
});

test("the marks in Moodle's gradebook export are left alone", async () => {
  const { files, notices } = await markedClass({
    'class/ada.tsx': scoring(8),
    'course.yaml': course(),
    'a.csv': 'Student',
    'roster.csv':
      'Name,Username,Assignment: Week 1 (Real),Assignment: Week 1 (Percentage)\nAda,ada,-,-\nBo,bo,9.00,90.00 %',
  });
  expect(files['moodle.csv']).toBe('Username,Full name,Week 1,Percent\r\nada,Ada,8,80\r\n');
  expect(notices).toContain('Moodle has marks that kata did not give');
});

test('an overruled mark that a person puts back in Moodle stays', async () => {
  const upload = { 'class/ed_5_assignsubmission_file/App.tsx': scoring(10) };
  const dir = scratch({ ...upload, 'course.yaml': course(), 'a.csv': 'Student', 'roster.csv': WORKSHEET });
  expect((await markedClass(dir, { overrule: ['ed'] })).soFar.ed).toBe('20');
  expect((await markedClass(dir)).soFar.ed).toBe('20');
  write(dir, { 'roster.csv': WORKSHEET.replace(`${time(3)},Shown`, `${time(6)},Shown`) });
  expect((await markedClass(dir)).soFar.ed).toBe('9');
});

test("another assignment's worksheet is refused", async () => {
  const files = { 'class/ada_31_assignsubmission_file/App.tsx': scoring(10), 'roster.csv': WORKSHEET };
  await expect(markedClass(files)).rejects.toThrow('is for another assignment');
});
