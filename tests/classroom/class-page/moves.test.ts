import { expect, test } from 'vitest';
import { overview } from '../../../src/classroom/class-page/overview.ts';
import { moveWords } from '../../../src/classroom/course/move-words.ts';
import { alone, passing } from '../../reports/made-up-results.ts';

const MOVE = { student: '<Ada>', assignment: 'Week 1', from: 0, to: 'EX', causes: ['grader', 'override'] };

test('a move says from what, to what and why', () => {
  expect(moveWords(MOVE)).toBe(
    '<Ada>, Week 1: from 0 to excused (the same work was regraded; the Mark in the adjustments changed)',
  );
  expect(moveWords({ ...MOVE, from: undefined, to: 7.5, causes: [] })).toBe(
    '<Ada>, Week 1: from no mark to 7.5',
  );
});

test('the class page lists moves, when there are any', () => {
  const page = (moves) =>
    String(overview({ ...alone(passing()), moves }, [], undefined, { soFar: [], now: new Date() }));
  expect(page([MOVE])).toMatch(/Marks that moved[^]*&#60;Ada[^]*Week 1[^]*>0<[^]*excused[^]*was regraded/);
  expect(page([])).not.toContain('Marks that moved');
});
