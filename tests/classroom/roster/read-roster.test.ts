import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readRoster } from '../../../src/classroom/roster/read-roster.ts';
import { zipOf } from '../../grading/intake/hand-ins.ts';
import { scratch } from '../../scratch.ts';

const read = (data) =>
  readRoster(path.join(scratch({ 'roster.csv': data }), 'roster.csv')).map(({ student }) => student);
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
  ['two lists joined', CLEAN + CLEAN],
])('reads %s', (_, data) => {
  expect(read(data)).toEqual([{ name: 'Zoë Quill', email: 'zoe@example.com', idNumber: '007' }]);
});

test("reads Canvas's gradebook export", () => {
  const rows = [
    'Student,ID,SIS User ID,SIS Login ID,Section,"Katas, week 1 (7)"',
    ',,,,,Manual Posting',
    '    Points Possible,,,,,10',
    '"Quill, Zoë",4821,007,zoe,A,',
    '"Student, Test",9,,f00,A,',
  ];
  expect(read(rows.join('\n'))).toEqual([
    { name: 'Quill, Zoë', canvasId: '4821', idNumber: '007', username: 'zoe', section: 'A' },
  ]);
});

test("reads Moodle's grading worksheet", () => {
  expect(read('Identifier,"Full name",Grade\nParticipant 11,Zoë Quill,')).toEqual([
    { moodleParticipantId: '11', name: 'Zoë Quill' },
  ]);
});

test.each([
  ['Šaša Žižek-O’Quill', 'windows-1252'],
  ['山田 ハナ', 'utf-16le'],
])('does not take %s in %s for another code page', (name, encoding) => {
  expect(read(iconv.encode(`Name\n${name}`, encoding))).toEqual([{ name }]);
});

test('under one heading, a comma is part of the name', () => {
  expect(read('Name\nQuill, Zoë')).toEqual([{ name: 'Quill, Zoë' }]);
});

test.each([
  ['Zoë Quill,zoe@example.com', 'no heading row'],
  ['Name,Email\n', 'lists no students'],
  ['Name,Email\nQuill, Zoë,zoe@example.com', 'more cells than headings'],
  ['Name,Email\n"Zoë,zoe@example.com', 'not valid CSV'],
  [iconv.encode('Name\nЗоя Перова', 'windows-1251'), 'CSV UTF-8'],
  [iconv.encode('Name\n山田 ハナ', 'shift_jis'), 'CSV UTF-8'],
  [zipOf({ 'xl/workbook.xml': '' }), 'Save it as CSV'],
])('refuses what it would have to guess at (%#)', (data, message) => {
  expect(() => read(data)).toThrow(message);
});
