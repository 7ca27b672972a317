import { expect, test } from 'vitest';
import { workbookTables } from '../../../src/classroom/sheets/workbook-tables.ts';
import { UsageError } from '../../../src/text/usage-error.ts';
import { workbookOf } from '../workbook.ts';

const read = (bytes) => workbookTables(Buffer.from(bytes), (why) => new UsageError(why));
const FIRST = '<row r="1"><c r="A1"><v>1</v></c></row>';

test.each([
  ["Excel's own percentage", 's="2"><v>0.9</v>', '90%'],
  ['a percentage that floats spoil', 's="2"><v>0.57</v>', '57%'],
  ['a percentage with more places than it shows', 's="2"><v>0.875</v>', '87.5%'],
  ['a percentage with colours', 's="3"><v>0.07</v>', '7%', '0.0\\ %;[Red]\\-0.0\\ %'],
  ['a quoted percent sign', 's="3"><v>90</v>', '90%', '0" %"'],
  ['an escaped percent sign', 's="3"><v>90</v>', '90%', '0\\%'],
  ['padding as wide as a percent sign', 's="3"><v>9</v>', '9', '0_%'],
  ['text in a column of percentages', 's="2" t="inlineStr"><is><t>EX</t></is>', 'EX'],
  ['a day', 's="1"><v>46055</v>', '2026-02-02'],
  ['a time', 's="1"><v>46055.708333333</v>', '2026-02-02T17:00:00'],
  ['a day stored as text', 's="1" t="d"><v>2026-02-02T00:00:00.000Z</v>', '2026-02-02'],
  ['a number too large for its date format', 's="1"><v>123456789012</v>', '#VALUE!'],
  ['a long id', '><v>1234567890123456</v>', '1234567890123456'],
  ['a formula', '><f>0.1+0.2</f><v>0.30000000000000004</v>', '0.3'],
  ['a formula for a percentage', 's="2"><f>9/10</f><v>0.9</v>', '90%'],
  ['a formula for a blank', 't="str"><f>""</f><v></v>', ''],
  ['a formula with no saved value', '><f>B1+1</f><v></v>', '=B1+1'],
  ['an error', 't="e"><f>1/0</f><v>#DIV/0!</v>', '#DIV/0!'],
])('reads %s', async (_, cell, text, format) => {
  expect(await read(workbookOf(`<row r="1"><c r="A1" ${cell}</c></row>`, format))).toEqual([[[text]]]);
});

test('a far row with no cells costs nothing', async () => {
  expect(await read(workbookOf(`${FIRST}<row r="1048576" ht="12" customHeight="1"/>`))).toEqual([[['1']]]);
});

test('refuses a far cell, and names it', async () => {
  const far = workbookOf(`${FIRST}<row r="1048576"><c s="1" r="XFD1048576"><v>1</v></c></row>`);
  await expect(read(far)).rejects.toThrow(/over 1,000,000 cells.* XFD1048576\. Copy just the table/);
});

test('refuses what unpacks past the limit, whatever size it declares', async () => {
  const bytes = Buffer.from(workbookOf(FIRST + '<row s="1" customFormat="1"/>'.repeat(800_000)));
  await expect(read(bytes)).rejects.toThrow(/over 20 MB.* Copy just the table/);
  // The unpacked size, in the last entry of the zip's directory.
  bytes.writeUInt32LE(0, bytes.lastIndexOf('PK\x01\x02') + 24);
  await expect(read(bytes)).rejects.toThrow('not an .xlsx workbook that can be read');
});
