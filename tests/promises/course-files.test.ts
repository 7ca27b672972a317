// The second promise, for what a course stores.
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { markClass } from '../../src/classroom/scoring/mark-class.ts';
import { readPlan } from '../../src/classroom/course/plan.ts';
import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { markedClass } from '../classroom/marked-class.ts';
import { runKata } from '../cli/commands/run-kata.ts';
import { scratch } from '../scratch.ts';
import { copyOfReleased, released } from './release.ts';

const WEEK_1 = { ada: 10, bo: 1.25, cy: 8, dee: undefined, eli: 9, fay: 0, gus: 'EX' };

test('version 1 of the saved marks opens whole, and again once it is saved as version 2', async () => {
  const dir = copyOfReleased('course', '41a6e27');
  const plan = await readPlan({ course: path.join(dir, 'course.yaml'), assignment: 'Week 2' }, loadCatalog());
  const submissions = plan.roster.rows.map(({ student }) => ({
    id: student.username,
    student,
    absent: true,
    katas: [],
  }));
  for (const version of [1, 2]) {
    expect(JSON.parse(readFileSync(path.join(dir, 'course.marks.json'), 'utf8')).version).toBe(version);
    const { soFar, results, book } = await markClass({ submissions, seed: 1 }, plan, {
      out: dir,
      gradedAt: new Date(),
    });
    expect(soFar[0].marks.map((mark) => (mark?.excused ? 'EX' : mark?.points))).toEqual(
      Object.values(WEEK_1),
    );
    expect(results.moves).toBeUndefined();
    book.record.save();
  }
});

test("a course's shards merge with their marks, and with the course file give its import", () => {
  const dir = copyOfReleased('course', '41a6e27');
  cpSync(released('shards', '41a6e27'), dir, { recursive: true });
  expect(runKata(dir, 'merge', '1', '2', '--out', 'bare')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--course FILE'),
  });
  const { submissions } = JSON.parse(readFileSync(path.join(dir, 'bare', 'results.json'), 'utf8'));
  expect(
    Object.fromEntries(
      submissions.map(({ student, marks: [mark] }) => [student.username, mark.excused ? 'EX' : mark.points]),
    ),
  ).toEqual(WEEK_1);
  expect(runKata(dir, 'merge', '1', '2', '--out', 'marks', '--course', 'course.yaml')).toMatchObject({
    status: 0,
  });
  const rows = readFileSync(path.join(dir, 'marks', 'canvas.csv'), 'utf8')
    .trim()
    .split('\r\n')
    .slice(2);
  const marks = rows
    .map((row) => row.split(','))
    .map((cells) => [cells[4], cells[6] === 'EX' ? 'EX' : Number(cells[6])]);
  expect(Object.fromEntries(marks)).toEqual(WEEK_1);
});

test('a collected class keeps its commits, times and problems', async () => {
  const dir = scratch();
  cpSync(released('collected', '41a6e27'), path.join(dir, 'class'), { recursive: true });
  expect((await markedClass(dir)).results.submissions).toMatchObject([
    { id: 'ada', handedIn: { at: '2026-02-03T09:00:00-05:00', commit: expect.stringMatching(/^3d4c986e/) } },
    { id: 'bo', unmarked: 'The roster gives no repository.' },
  ]);
});
