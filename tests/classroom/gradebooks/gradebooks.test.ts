import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { gradebookCsv } from '../../../src/classroom/gradebooks/excel.ts';
import { markClass } from '../../../src/classroom/scoring/mark-class.ts';
import { canvasFiles } from '../../../src/classroom/gradebooks/canvas.ts';
import { moodleFiles } from '../../../src/classroom/gradebooks/moodle.ts';
import { scratch } from '../../scratch.ts';
import { ACTIVE_IN_A_LOG, forHostileText } from '../../reports/hostile-text.ts';
import { alone, failing, passing, resultsOf, saying, stopped } from '../../reports/made-up-results.ts';

const CLASS = resultsOf(
  {
    id: 'zoe',
    late: true,
    student: { name: 'Ng, Zoë', email: 'Zoe@example.com', canvasId: '7', moodleParticipantId: '31' },
    katas: [passing(), failing()],
  },
  {
    id: 'bo',
    student: { email: 'bo@example.com', username: 'bo1', idNumber: '9' },
    katas: [passing(), stopped('list', 'error', 'Ours.')],
  },
  { id: 'cy', absent: true, katas: ['toggle', 'list'].map((id) => stopped(id, 'missing', 'Nothing.')) },
);

test("Excel's file has a byte-order mark, and no 0 where the grader failed", () => {
  expect(gradebookCsv(CLASS).split('\r\n')).toEqual([
    '\ufeffSubmission,Name,Email,Username,ID number,Section,toggle,list,Total,Out of,Late,Notes',
    'zoe,"Ng, Zoë",Zoe@example.com,,,,6,2,8,12,late,',
    'bo,,bo@example.com,bo1,9,,6,,,12,,list: grader error',
    'cy,,,,,,0,0,0,12,,handed in nothing',
    '',
  ]);
});

const importsOf = async (results) =>
  (await markClass(results, { specs: [] }, { out: scratch(), gradedAt: new Date() })).imports;
const lines = (text) => text.trim().split('\r\n');

const importFile =
  (write, name) =>
  ({ submissions }) => {
    const [{ id }] = submissions;
    const column = { title: id, canvasTitle: id, outOf: 1, grades: new Map([[id, 1]]) };
    return write(submissions, [column])[name];
  };
const canvasCsv = importFile(canvasFiles, 'canvas.csv');
const moodleCsv = importFile(moodleFiles, 'moodle.csv');

test("Canvas's file has its columns in its order, and no others", async () => {
  const { files } = await importsOf(CLASS);
  expect(lines(files['canvas.csv'])).toEqual([
    'Student,ID,SIS User ID,SIS Login ID,Section,The toggle,The list',
    'Points Possible,,,,,6,6',
    '"Ng, Zoë",7,,,,6,2',
    'cy,,,,,0,0',
  ]);
  expect(lines(files['canvas-2.csv'])).toEqual([
    'Student,ID,SIS User ID,SIS Login ID,Section,The toggle',
    'Points Possible,,,,,6',
    'bo,,9,bo1,,6',
  ]);
  expect(canvasCsv(resultsOf(saying('Points\tPossible'))).match(/^Points Possible/gm)).toHaveLength(1);
});

test("Moodle's file has no blank identity, and the teacher is told who is left out", async () => {
  const { files, cautions } = await importsOf(CLASS);
  expect(lines(files['moodle.csv'])).toEqual([
    'Email address,Full name,The toggle,The list,Percent',
    'Zoe@example.com,"Ng, Zoë",6,2,66.67',
  ]);
  expect(cautions).toEqual([
    expect.stringContaining('canvas-2.csv, moodle-2.csv'),
    'moodle.csv leaves out those with no email address: cy.',
    expect.stringContaining('moodle-worksheet.csv is out of 12'),
  ]);
  expect((await importsOf(alone(passing()))).files['moodle.csv']).toBe(
    'Submission,Full name,The toggle,Percent\r\nada,ada,6,100\r\n',
  );
});

test('only a Moodle download gets a worksheet, and its rows are older than any grade that Moodle has', async () => {
  expect((await importsOf(CLASS)).files['moodle-worksheet.csv']).toBe(
    'Identifier,Full name,Grade,Last modified (grade)\r\nParticipant 31,"Ng, Zoë",8,\r\n',
  );
  expect((await importsOf(alone(passing()))).files['moodle-worksheet.csv']).toBeUndefined();
});

test.each([gradebookCsv, canvasCsv, moodleCsv])(
  'hostile text is no formula, at either separator (%#)',
  (write) => {
    const shape = (text) => parse(write(resultsOf(saying(text))), { bom: true }).map((row) => row.length);
    forHostileText((text) => {
      const file = write(resultsOf(saying(`${text}.`)));
      expect(shape(`${text}.`)).toEqual(shape('x'));
      const cells = [
        ...parse(file, { bom: true }).flat(),
        ...file.split(/;|\r\n/).map((cell) => cell.replace(/^"/, '')),
      ];
      expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([]);
      expect(file.replaceAll('\r\n', '\n')).not.toMatch(ACTIVE_IN_A_LOG);
    });
  },
);

test("the worksheet's grade fits the assignment's maximum, or else Moodle's usual one", async () => {
  const grade = async (results) => parse((await importsOf(results)).files['moodle-worksheet.csv'])[1][2];
  expect(await grade({ ...CLASS, moodleMaximum: 30 })).toBe('20');
  const long = { ...CLASS.submissions[0], katas: [{ ...passing(), score: 100, maxScore: 400 }] };
  expect(await grade(resultsOf(long))).toBe('25');
});
