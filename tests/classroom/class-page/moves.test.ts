import { expect, test } from 'vitest';
import { overview } from '../../../src/classroom/class-page/overview.ts';
import { moveWords } from '../../../src/classroom/course/move-words.ts';
import { alone, passing } from '../../reports/made-up-results.ts';
import { scratch } from '../../scratch.ts';
import { markedClass, scoring } from '../marked-class.ts';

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

test('a mark that another judge moves is put down to the regrade, not to the work', async () => {
  const dir = scratch({ 'class/ada/toggle/App.tsx': scoring(7) });
  await markedClass(dir);
  const { results } = await markedClass(dir, {
    bonus: 3,
    judging: { mode: 'auto', product: 'Chrome/150.0' },
  });
  expect(results.moves).toMatchObject([{ causes: ['grader'] }]);
});
