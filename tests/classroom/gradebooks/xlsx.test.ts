import { strFromU8, unzipSync } from 'fflate';
import { readXlsx } from 'hucre/xlsx';
import { expect, test } from 'vitest';
import { gradebookXlsx } from '../../../src/classroom/gradebooks/excel.ts';
import { failing, passing, resultsOf } from '../../reports/made-up-results.ts';

const written = (name) =>
  gradebookXlsx(resultsOf({ id: 'zoe', student: { name, idNumber: '007' }, katas: [passing(), failing()] }));
const sheetOf = async (bytes) => (await readXlsx(bytes, { readStyles: true })).sheets[0];

test('marks are numbers and ids are text, under a bold heading that stays in view', async () => {
  const sheet = await sheetOf(await written('Zoë Quill-Featherstone'));
  expect(sheet.rows[1]).toEqual([
    'zoe',
    'Zoë Quill-Featherstone',
    null,
    null,
    '007',
    null,
    6,
    2,
    8,
    12,
    null,
    null,
  ]);
  expect(sheet.cells.get('0,1')).toMatchObject({ value: 'Name', style: { font: { bold: true } } });
  expect(sheet.freezePane).toMatchObject({ rows: 1 });
  expect(sheet.columns.slice(0, 3).map(({ width }) => width)).toEqual([12, 24, 8]);
});

test.each([
  ['a formula', '=1+1', '=1+1'],
  ['an error', '#N/A', '#N/A'],
  ['markup', '<b>&amp;', '<b>&amp;'],
  ['an escape', '_x0041_', '_x0041_'],
  ['what XML forbids', 'a\0\uffff\ud800😀', 'a\\u0000\ufffd\ufffd😀'],
  ['more than a cell holds', 'a'.repeat(40_000), `${'a'.repeat(32_766)}…`],
])('text that is %s stays text', async (_, name, text) => {
  const bytes = await written(name);
  expect((await sheetOf(bytes)).rows[1][1]).toBe(text);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f>|t="e"/);
});
