// A 0 means that the work earned it, or that nothing was surely handed in. Any doubt is a blank and a notice.
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { tarball } from '../../src/workspace/tarball.ts';
import { STARTER, zipOf } from '../grading/intake/hand-ins.ts';
import { markedClass, scoring } from './marked-class.ts';

const CANVAS = 'Student,ID,SIS User ID,SIS Login ID,Section';
const BOTH = { katas: 'core' };

test("Moodle's teams get their own mark, whoever has the team's number", async () => {
  const files = {
    'class/Red Team_11_assignsubmission_file/App.tsx': scoring(3),
    'class/Blue Team_12_assignsubmission_file/App.tsx': scoring(9),
  };
  const rows = ['11,Ed,Blue Team', '12,Bo Marsh,Red Team', '13,Cy Fern,Blue Team', '14,Di Holt,Green Team'];
  const roster = (third) =>
    [`Identifier,Full name,${third}`, ...rows.map((row) => `Participant ${row}`)].join('\n');
  expect((await markedClass({ ...files, 'roster.csv': roster('Group') })).marks).toEqual({
    Ed: '9',
    'Bo Marsh': '3',
    'Cy Fern': '9',
    'Di Holt': '0',
  });
  const { marks, notices } = await markedClass({ ...files, 'roster.csv': roster('Colour') });
  expect(Object.values(marks)).toEqual(['', '', '', '']);
  expect(notices).toMatch(/used: "Identifier", "Full name". Ignored: "Colour"/);
  expect((await markedClass(files)).marks).toEqual({});
});

test("Canvas's teammates share a mark by the Group column, and are blank without it", async () => {
  const roster = (last) => `${CANVAS},${last}\nAda Quill,1,,,,A\nBo Marsh,2,,,,A`;
  const files = { 'class/projectgroup1_1_901_App.tsx': scoring(7) };
  expect((await markedClass({ ...files, 'roster.csv': roster('Group') })).marks).toEqual({
    'Ada Quill': '7',
    'Bo Marsh': '7',
  });
  expect(await markedClass({ ...files, 'roster.csv': roster('Other') })).toMatchObject({
    marks: { 'Ada Quill': '7', 'Bo Marsh': '' },
    notices: expect.stringContaining('add a "Group" column'),
  });
});

test('a pair shares one hand-in, and a tutorial group does not', async () => {
  const work = (...names) => Object.fromEntries(names.map((name) => [`class/${name}/App.tsx`, scoring(5)]));
  const pairs = 'Name,Pair\nada,1\nbo,1\ncy,2\ndi,2';
  expect((await markedClass({ ...work('ada'), 'roster.csv': pairs })).marks).toEqual({
    ada: '5',
    bo: '5',
    cy: '0',
    di: '0',
  });
  const tutorial = 'Name,Group\nada,1\nbo,1\ncy,1';
  expect((await markedClass({ ...work('ada', 'bo'), 'roster.csv': tutorial })).marks.cy).toBe('0');
  const course = 'version: 1\nassignments: [{ name: A, katas: toggle, groups: false }]';
  expect((await markedClass({ ...work('ada'), 'roster.csv': pairs, 'course.yaml': course })).marks.bo).toBe(
    '0',
  );
});

test('a group that may be a tutorial group is asked about', async () => {
  const files = { 'class/ada/App.tsx': scoring(5), 'roster.csv': 'Name,Group\nada,1\nbo,1\ncy,2\ndi,2' };
  const course = (line) => ({
    'course.yaml': `version: 1\nassignments: [{ name: A, katas: toggle, ${line} }]`,
  });
  expect(await markedClass({ ...files, ...course('') })).toMatchObject({
    marks: { ada: '5', bo: '', cy: '0', di: '0' },
    notices: expect.stringMatching(/Left blank, not 0: bo\..*"groups: true"/),
  });
  expect((await markedClass({ ...files, ...course('groups: true') })).marks.bo).toBe('5');
});

test("a part of a name is asked about, unless it is the class's way of naming", async () => {
  const roster = { 'roster.csv': 'Name,Username\nSam Lee,sam\nBo,bo\nCy,cy' };
  const files = { ...roster, 'class/sam-jones/App.tsx': scoring(5), 'class/bo/App.tsx': scoring(6) };
  const course = (line) => ({
    'course.yaml': `version: 1\n${line}\nassignments: [{ name: A, katas: toggle }]`,
  });
  const { marks, notices } = await markedClass({ ...files, ...course('') });
  expect(marks).toEqual({ 'Sam Lee': '', Bo: '6', Cy: '' });
  const [answer] = /handIns: .*/.exec(notices);
  expect((await markedClass({ ...files, ...course(answer) })).marks).toEqual({
    'Sam Lee': '5',
    Bo: '6',
    Cy: '0',
  });
  expect(
    (await markedClass({ ...files, ...course('handIns: { sam-jones: nobody }') })).marks['Sam Lee'],
  ).toBe('0');
  await expect(markedClass({ ...files, ...course('handIns: { sam-jones: zed }') })).rejects.toThrow('"zed"');

  const named = Object.fromEntries(
    ['sam', 'bo', 'cy'].map((name) => [`class/lab1-${name}-main/App.tsx`, scoring(4)]),
  );
  expect(Object.values((await markedClass({ ...roster, ...named })).marks)).toEqual(['4', '4', '4']);
});

test('work is found past a starter, in numbered zips and in a tarball', async () => {
  const { marks } = await markedClass(
    {
      'class/ada/exercises/toggle/App.tsx': STARTER,
      'class/ada/mine.zip': zipOf({ 'toggle/App.tsx': scoring(4) }),
      'class/bo_101_901_kata-1.zip': zipOf({ 'toggle/App.tsx': scoring(5) }),
      'class/bo_101_902_kata-2.zip': zipOf({ 'counter-with-step/App.tsx': scoring(6) }),
      'class/cy.tar.gz': await tarball([['toggle/App.tsx', scoring(7)]]),
      'class/di/exercises/toggle/App.tsx': STARTER,
      'class/di/vendor/react-katas.tgz': await tarball([['solutions/toggle/App.tsx', scoring(10)]]),
    },
    BOTH,
  );
  expect(marks).toEqual({ ada: '4,0', bo: '5,6', cy: '7,0', di: '0,0' });
});

test.each([
  [{ 'ada.7z': '7z' }, 'ada.7z is a .7z archive'],
  [{ 'ada.tar.gz': 'not a tarball' }, 'ada.tar.gz is damaged'],
  [{ 'ada.zip': zipOf({}) }, 'is empty'],
  [{ 'ada.pdf': '' }, 'holds ada.pdf'],
  [{ 'ada_101_link.html': '' }, 'is a link'],
  [{ 'ada/App.tsx.txt': '' }, 'holds App.tsx.txt'],
  [{ 'ada/toggle/App.tsx': STARTER, 'ada/work.rar': '' }, 'work.rar is a .rar archive'],
  [{ 'ada/App.tsx': STARTER, 'ada/work.rar': '' }, 'work.rar is a .rar archive'],
  [{ 'ada/toggle/App.tsx': STARTER, 'ada/final/App.tsx': scoring(9) }, 'final/App.tsx may be the work'],
  [{ 'ada/a/toggle/App.tsx': scoring(1), 'ada/b/toggle/App.tsx': scoring(2) }, 'two versions'],
  [{ 'adda/toggle/App.tsx': scoring(9) }, 'may be theirs'],
])('what cannot be read or matched is blank, with its cause (%#)', async (files, cause) => {
  const inClass = Object.entries({ ...files, 'bo/App.tsx': '<<<<<<< a\n=======\n>>>>>>> b\n' }).map(
    ([name, data]) => [`class/${name}`, data],
  );
  const { marks, notices } = await markedClass({
    ...Object.fromEntries(inClass),
    'roster.csv': 'Name\nada\nbo',
  });
  expect(marks).toEqual({ ada: '', bo: '0' });
  expect(notices).toContain(cause);
});

test('loose code beside one kata may be the other', async () => {
  const files = {
    'class/ada/toggle/App.tsx': scoring(4),
    'class/ada/Counter.tsx': '',
    'class/bo/toggle/App.tsx': STARTER,
  };
  expect((await markedClass(files, BOTH)).marks).toEqual({ ada: '4,', bo: '0,0' });
});

test('EX stays, and the Test Student is left out', async () => {
  const { marks } = await markedClass({
    'class/ada_1_901_App.tsx': scoring(8),
    'class/studenttest_9_902_App.tsx': scoring(8),
    'roster.csv': `${CANVAS},Essay (4),Week 1: Toggle (5)\nAda,1,,,,EX,\nBo,2,,,,,EX\n"Student, Test",9,,,,,`,
  });
  expect(marks).toEqual({ Ada: '8', Bo: 'EX' });
});

test("names match by their exact order, in Windows's code page, and by a repository's address", async () => {
  const zip = Buffer.from(
    zipOf({
      'Jo#o/App.tsx': scoring(1),
      'Li Wei/App.tsx': scoring(2),
      'Wei Li/App.tsx': scoring(3),
      'aq/App.tsx': scoring(4),
    }),
  );
  for (let at = zip.indexOf('Jo#o'); at >= 0; at = zip.indexOf('Jo#o'))
    iconv.encode('João', 'cp850').copy(zip, at);
  const roster = 'Name,Repository\nJoão,\nWei Li,\nLi Wei,\nAda,git@example.com:aq/katas.git';
  expect((await markedClass({ 'class.zip': zip, 'roster.csv': roster })).marks).toEqual({
    João: '1',
    'Li Wei': '2',
    'Wei Li': '3',
    Ada: '4',
  });
});

test('a notice about a link has the name on the roster, and no advice on folders', async () => {
  const { notices } = await markedClass({
    'class/quillada_101_link.html': '',
    'roster.csv': 'Name,Canvas ID\nAda Quill,101',
  });
  expect(notices).toMatch(/^Ada Quill \(quillada\) handed in nothing .* not an upload\.$/m);
});
