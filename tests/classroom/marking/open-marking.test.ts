import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openMarking } from '../../../src/classroom/marking/open-marking.ts';
import { writeMarks } from '../../../src/classroom/output/write-marks.ts';
import { toggle } from '../../grading/intake/hand-ins.ts';
import { scratch, write } from '../../scratch.ts';
import { markedClass, scoring } from '../marked-class.ts';

const COURSE = `version: 1
adjustments: a.csv
assignments: [{ name: A, katas: toggle, points: 12, rubric: [{ name: Style, points: 2 }] }]`;

async function graded(files = { 'course.yaml': COURSE }) {
  const dir = scratch({
    'class/ada.tsx': scoring(5),
    'roster.csv': 'Name\nada',
    'a.csv': 'Student',
    ...files,
  });
  const { graded: results, plan } = await markedClass(dir);
  const out = path.join(dir, 'out');
  await writeMarks(results, { out, plan, katas: [], gradedAt: new Date(), sources: async () => new Map() });
  return { dir, out };
}

async function open({ dir, out }) {
  const session = await openMarking(out, undefined, [toggle]);
  onTestFinished(() => session.close().catch(() => {}));
  return {
    session,
    style: (value, seen) =>
      session.save({ submission: 'ada', assignment: 'A', kind: 'rubric', name: 'Style', value, seen }),
    sheet: (value) => write(dir, { 'a.csv': `Student,Style\nada,${value}` }),
    points: async () => (await session.current()).submissions[0].marks[0].points,
  };
}

test('of the page and the spreadsheet the later counts, and neither is replaced unseen', async () => {
  const { session, style, sheet, points } = await open(await graded());
  sheet(1);
  expect(await style(2, undefined)).toBe('changed');
  expect(await points()).toBe(6);
  expect(await style(2, 1)).toBe('saved');
  expect(await points()).toBe(7);
  sheet(0.5);
  expect(await points()).toBe(5.5);
  expect((await session.current()).notices).toEqual([expect.stringContaining('that of the adjustments')]);
  await expect(style(3, 0.5)).rejects.toThrow('from 0 to 2');
});

test('points outlive a changed roster, a renamed assignment and a lost record', async () => {
  const folders = await graded();
  const { session, style, points } = await open(folders);
  await style(2);
  write(folders.dir, {
    'roster.csv': 'Name,Email\nada,ada@example.test',
    'course.yaml': COURSE.replace('A,', 'B,'),
  });
  rmSync(path.join(folders.dir, 'course.marks.json'));
  expect(await points()).toBe(7);
  await session.close();
  expect(readFileSync(path.join(folders.out, 'canvas.csv'), 'utf8')).toMatch(/,B\r\n.*\r\nada,,,,,7\r\n$/);
});

test('a class that was graded with no course is refused, with the next step', async () => {
  await expect(open(await graded({}))).rejects.toThrow('Grade it again with --course FILE');
});
