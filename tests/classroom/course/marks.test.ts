import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { scratch, write } from '../../scratch.ts';
import { markedClass, scoring } from '../marked-class.ts';
import { workbook } from '../workbook.ts';

const course = (fields, adjustments = 'adjustments.csv') =>
  `version: 1\nadjustments: ${adjustments}\nassignments:\n  - { name: "Week 1: Toggle", katas: [toggle], ${fields} }`;
const LATE = 'points: 20, due: 2020-12-07T17:00:00-05:00, late: { percentPerDay: 10, mostPercent: 50 }';
const HEAD = 'Student,Assignment,Mark,Due,Comment\n';
const TWO_WEEKS = `version: 1
assignments:
  - { name: Week 1, katas: [toggle] }
  - { name: Week 2, katas: core, weights: { toggle: 3 }, points: 40 }`;
const CANVAS = {
  'class/ada/toggle/App.tsx': scoring(5),
  'class/ada/counter-with-step/App.tsx': scoring(10),
  'roster.csv':
    'Student,ID,SIS Login ID,Section,Week 1 (7),Week 2 (8)\nPoints Possible,,,,"4,00",40\nAda,1,ada,,,\nBo,2,bo,,EX,',
  'course.yaml': TWO_WEEKS,
};

test("marks are weighted, scaled and put in the gradebook's own columns", async () => {
  const { columns, marks, results } = await markedClass(CANVAS);
  expect(columns).toEqual(['Week 1 (7)', 'Week 2 (8)']);
  expect(marks).toEqual({ Ada: '2,25', Bo: 'EX,0' });
  expect(results.submissions[0].katas[0]).toMatchObject({ score: 5, maxScore: 10 });
});

test("lateness, extensions, overrides and comments reach Moodle's worksheet", async () => {
  const times = {
    ada: '7 December 2020, 5:00 PM',
    bo: '7 December 2020, 5:01 PM',
    cy: '30 December 2020, 9:00 AM',
    di: '9 December 2020, 9:00 AM',
    ed: '9 December 2020, 9:00 AM',
  };
  const names = Object.keys(times);
  const { results, files } = await markedClass({
    ...Object.fromEntries(
      names.map((name, at) => [`class/${name}_${at + 1}_assignsubmission_file/App.tsx`, scoring(5)]),
    ),
    'roster.csv': [
      'Identifier,Full name,Last modified (submission),Feedback comments',
      ...names.map(
        (name, at) =>
          `Participant ${at + 1},${name},"Monday, ${times[name]}",${name === 'bo' ? '<p>Kept</p>' : ''}`,
      ),
      'Participant 6,fay,-,',
      'Participant 7,gus,"Monday, 7 December 2020, 9:00 AM",',
    ].join('\n'),
    'course.yaml': course(LATE, 'a.xlsx'),
    'a.xlsx': workbook([
      ['Student', 'Assignment', 'Mark', 'Due', 'Comment'],
      ['di', 'Week 1', '', new Date('2020-12-09T09:00Z')],
      ['ed', 'Week 1: Toggle', 17.5, '', 'Use &lt;button&gt;'],
      ['fay', '', '', '2999-01-01'],
    ]),
  });
  const rows = parse(files['moodle-worksheet.csv']).slice(1);
  expect(rows.map(([, name, grade, , comment]) => [name, grade, comment])).toEqual([
    ['ada', '10', ''],
    ['bo', '9', '<p>Kept</p>'],
    ['cy', '5', ''],
    ['di', '10', ''],
    ['ed', '17.5', '<p>Use &#60;button&#62;</p>'],
    ['fay', '', ''],
    ['gus', '', ''],
  ]);
  expect(results.submissions[4].marks[0]).toMatchObject({ earned: 10, overridden: true, daysLate: 2 });
});

const adjusted = (text) =>
  markedClass({
    'class/ada.tsx': scoring(5),
    'roster.csv': 'Name,Username,Team\nAda Quill,ada,Reds\nAnn Lee,al1,Reds\nAnn Lee,al2,',
    'course.yaml': course('points: "10"'),
    'adjustments.csv': text,
  });

test("a group's name adjusts all its members", async () => {
  const { results } = await adjusted('Student;Mark\nReds;7,5\nal2;ex');
  expect(results.submissions.map(({ marks }) => marks[0].points)).toEqual([7.5, 7.5, undefined]);
});

test.each([
  [`${HEAD}Ada Quil,Week 1,5,,`, 'Row 2: There is no student "Ada Quil". Did you mean "Ada Quill"?'],
  [`${HEAD}Ann Lee,Week 1,5,,`, 'could be Ann Lee (al1) or Ann Lee (al2)'],
  [`${HEAD}ada,Week 11,5,,`, 'no assignment "Week 11"'],
  [`${HEAD}ada,Week 1,B+,,`, 'The mark "B+"'],
  [`${HEAD}ada,Week 1,,Friday,`, '"Friday" is not a time'],
  ['Name,Username,Mark\nAda Quill,al1,5', 'are different students'],
  ['Student,Mark,Grade\nada,5,6', '"Mark" and "Grade", which mean the same'],
  [`${HEAD}ada,Week 1,5,,\nAda Quill,Week 1,6,,`, 'Row 3: An earlier row'],
  ['Student,Assignment,Mrak\nada,Week 1,5', 'column "Mrak". Did you mean "Mark"?'],
])('a slip in the adjustments is refused by name (%#)', async (text, message) => {
  await expect(adjusted(text)).rejects.toThrow(message);
});

test.each([
  [course('pionts: 10'), 'no field "pionts". Did you mean "points"?'],
  [course('weights: { togle: 2 }'), '"togle" has a weight'],
  [course('late: { percentPerDay: 5 }'), 'no "due"'],
  [course('due: 2026-02-30'), 'not one clear time'],
  [course(`${LATE}, lms: { latePolicy: true }`), 'lose points twice'],
  [course('rubric: [{ name: Comment, points: 1 }]'), 'already have a column "Comment"'],
  [course('points: 1').replace('[toggle]', '[togle]'), 'no kata or track "togle"'],
  [course('points: 1').replace('version: 1', 'version: 2'), 'version: expected 1'],
  ['version: 1\nassignments:\n  - name: Week 1: Toggle', 'put quotes around'],
])('a slip in the course file is refused by name (%#)', async (text, message) => {
  await expect(markedClass({ 'class/ada.tsx': '', 'course.yaml': text })).rejects.toThrow(message);
});

test.each([
  ['a folder', 'Name,Folder\nWei Chen,wei1\nWei Chen,wei2'],
  [
    'a repository',
    'Name,Repository\nWei Chen,https://example.com/wei1/k\nWei Chen,https://example.com/wei2/k',
  ],
  ['one log-in', 'Name,Folder,Username\nWei Chen,wei1,\nWei Chen,,wei2'],
])('namesakes whom only %s tells apart keep their own adjustments and history', async (_, roster) => {
  const dir = scratch({
    'class/wei1/toggle/App.tsx': scoring(5),
    'class/wei2/toggle/App.tsx': scoring(5),
    'roster.csv': roster,
    'course.yaml': course('points: 10'),
    'adjustments.csv': `${HEAD}wei1,Week 1,3,,\nwei2,Week 1,9,,`,
  });
  await markedClass(dir);
  write(dir, { 'adjustments.csv': HEAD, 'late/wei1/toggle/App.tsx': scoring(2) });
  const later = await markedClass(dir, { from: 'late' });
  expect(later.results.moves.map(({ from, to }) => [from, to])).toEqual([
    [3, 2],
    [9, 5],
  ]);
});

test('Lab 1.2 is not Lab 12', async () => {
  const { columns } = await markedClass({
    ...CANVAS,
    'roster.csv': 'Student,ID,SIS Login ID,Section,Lab 12 (7),Lab 1-2 (8)\nAda,1,ada,,,',
    'course.yaml': TWO_WEEKS.replace('Week 1', 'Lab 1.2').replace('Week 2', 'Lab 12'),
  });
  expect(columns).toEqual(['Lab 1-2 (8)', 'Lab 12 (7)']);
});

test("a Total row and a column of the teacher's own are passed over, and a share is of the points", async () => {
  const { results, notices } = await adjusted(
    'Name,Username,Mark (10),Remarks\nAda Quill,,90%,Saw a doctor\nAnn Lee,al2,3/4,\nTotal,,16.5,',
  );
  expect(results.submissions.map(({ marks }) => marks[0].points)).toEqual([9, 5, 7.5]);
  expect(notices).toContain('Nothing is made of "Remarks"');
  expect(JSON.stringify(results)).not.toContain('doctor');
});

test.each([
  ['Lab #1', 'Lab #1'],
  ['Lab #1: Toggle # the first', 'Lab #1: Toggle'],
  ['Lab # 1\r', 'Lab # 1'],
  ['Lab # 2 katas next year', 'Lab'],
  ['"Lab" #1', 'Lab'],
])('name: %s', async (written, name) => {
  const text = `version: 1\nassignments:\n  - name: ${written}\n    katas: toggle`;
  expect((await markedClass({ 'class/ada.tsx': '', 'course.yaml': text })).columns).toEqual([name]);
});

test("a rubric's points are a part of the whole, and the mark waits for them", async () => {
  const { marks, notices, results } = await markedClass({
    ...Object.fromEntries(['ada', 'bo', 'cy'].map((name) => [`class/${name}.tsx`, scoring(5)])),
    'roster.csv': 'Name\nada\nbo\ncy\ndi',
    'course.yaml': course(`${LATE}, rubric: [{ name: Style, points: 2 }, { name: Tests, points: 4 }]`),
    'adjustments.csv': 'Student,style (2),Tests,Handed in\nada,"1,5",0,\nbo,2,,\ncy,2,50%,2020-12-08 09:00',
  });
  expect(marks).toEqual({ ada: '8.5', bo: '', cy: '9.9', di: '0' });
  expect(results.submissions[1].marks[0]).toMatchObject({ earned: 7, blank: 'rubric-open' });
  expect(notices).toContain('still to give for bo.');
});

test.each([
  ['points: 10', 'Student,Style\nada,3', 'Style is "3". Give a number from 0 to 2'],
  ['points: 10', 'Student,Styel\nada,1', 'Did you mean "Style"?'],
  ['points: 1', 'Student,Style', 'the whole assignment has 1'],
])('a slip with a rubric is refused (%#)', async (points, adjustments, message) => {
  const text = course(`${points}, rubric: [{ name: Style, points: 2 }]`);
  const files = { 'class/ada.tsx': '', 'course.yaml': text, 'adjustments.csv': adjustments };
  await expect(markedClass(files)).rejects.toThrow(message);
});
