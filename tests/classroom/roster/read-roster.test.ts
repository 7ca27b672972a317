import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readRoster } from '../../../src/classroom/roster/read-roster.ts';
import { zipOf } from '../../grading/intake/hand-ins.ts';
import { scratch } from '../../scratch.ts';
import { workbook } from '../workbook.ts';

const roster = (data) => readRoster(path.join(scratch({ 'roster.csv': data }), 'roster.csv'));
const read = async (data) => (await roster(data)).rows.map(({ student }) => student);

const CLEAN = 'Name,Email,ID\nZoë Quill,zoe@example.com,007\n';

test.each([
  ['clean', CLEAN],
  ['UTF-16 with tabs', iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
  ['Windows-1252 with semicolons', iconv.encode(`sep=;\r\n${CLEAN.replaceAll(',', ';')}`, 'windows-1252')],
  ['a title and empty rows', `"Class list, spring",,\n,,\n${CLEAN},,\n\n`],
  [
    'other spellings',
    '"FULL NAME", E-mail address ,student_id,Notes\n Zoë  Quill ,zoe@example.com,="007",5" disk',
  ],
  ['split names', 'Surname,First name,Email address,ID number\nQuill,Zoë,zoe@example.com,007'],
  ['German headings', 'Name;Vorname;E-Mail-Adresse;Matrikelnummer\nQuill;Zoë;zoe@example.com;007'],
  [
    "a form's questions",
    `Timestamp,Your email,Your full name,Your partner's name,What is your student ID?\n1/1/2026,zoe@example.com,Zoë Quill,Bo,007`,
  ],
  ['a row of totals', `${CLEAN}Total,,7`],
  ['an id with a point', CLEAN.replace('007', '007.0')],
  [
    'a workbook',
    workbook([['Class list'], [], ['Name', 'Email', 'ID'], ['Zoë Quill', 'zoe@example.com', '007']]),
  ],
  ['two lists joined', CLEAN + CLEAN],
])('reads %s', async (_, data) => {
  expect(await read(data)).toEqual([{ name: 'Zoë Quill', email: 'zoe@example.com', idNumber: '007' }]);
});

test("reads Canvas's gradebook export", async () => {
  const rows = [
    'Student,ID,SIS User ID,SIS Login ID,Section,"Katas, week 1 (7)"',
    ',,,,,Manual Posting',
    '    Points Possible,,,,,10',
    '"Quill, Zoë",4821,007,zoe,A,',
    '"Student, Test",9,,f00,A,',
  ];
  expect(await read(rows.join('\n'))).toEqual([
    { name: 'Quill, Zoë', canvasId: '4821', idNumber: '007', username: 'zoe', section: 'A' },
  ]);
});

test("sees which of Canvas's columns are anonymous, in any language", async () => {
  const rows = [
    'Student,ID,Section,A (1),B (2),C (3),D (4)',
    ',,,Manual Posting (scores hidden from instructors),Manual Posting (Punkte verborgen),Manual Posting,',
    'Zoë,4821,A,N/A,N/A,N/A,',
  ];
  const { gradeColumns } = await roster(rows.join('\n'));
  expect(gradeColumns.map(({ isAnonymous }) => isAnonymous)).toEqual([true, true, undefined, undefined]);
});

test.each([
  ['Team,Notes', true, 'A'],
  ['Pair name,Notes', true, 'A'],
  ['What is your team?,Notes', true, 'A'],
  ['Group,Team', true, 'B'],
  ['Group,Team leader', false, 'A'],
  ['Groups,Notes', false, undefined],
])('under %s, that the groups are teams is %s', async (headings, hasTeams, group) => {
  const found = await roster(`Name,${headings}\nZoë,A,B`);
  expect([found.hasTeams, found.rows[0].student.group]).toEqual([hasTeams, group]);
});

test("reads Moodle's grading worksheet", async () => {
  expect(await read('Identifier,"Full name",Grade\nParticipant 11,Zoë Quill,')).toEqual([
    { moodleParticipantId: '11', name: 'Zoë Quill' },
  ]);
});

test.each([
  ['Šaša Žižek-O’Quill', 'windows-1252'],
  ['山田 ハナ', 'utf-16le'],
])('does not take %s in %s for another code page', async (name, encoding) => {
  expect(await read(iconv.encode(`Name\n${name}`, encoding))).toEqual([{ name }]);
});

test('under one heading, a comma is part of the name', async () => {
  expect(await read('Name\nQuill, Zoë')).toEqual([{ name: 'Quill, Zoë' }]);
});

test.each([
  ['Zoë Quill,zoe@example.com', 'no heading row'],
  ['Name,ID\nZoë,1.23457E+11', 'rounded'],
  ['Name,Email\n', 'lists no students'],
  ['Name,Email\nQuill, Zoë,zoe@example.com', 'more cells than headings'],
  ['Name,Email\n"Zoë,zoe@example.com', 'not valid CSV'],
  [iconv.encode('Name\nЗоя Перова', 'windows-1251'), 'CSV UTF-8'],
  [iconv.encode('Name\n山田 ハナ', 'shift_jis'), 'CSV UTF-8'],
  [zipOf({ 'xl/workbook.xml': '' }), 'Save it as CSV'],
])('refuses what it would have to guess at (%#)', async (data, message) => {
  await expect(read(data)).rejects.toThrow(message);
});
