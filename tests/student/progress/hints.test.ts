import { expect, test } from 'vitest';
import { hasSecondHint } from '../../../src/student/progress/hints.ts';
import { privateKata } from '../../workspace/private-kata.ts';

test('more is offered only where the check that the failure belongs to has a second hint', () => {
  const kata = privateKata({}, { one: { hints: ['a'] }, two: { hints: ['a', 'b'] } });
  const offers = (id, like) => hasSecondHint(kata, { checks: [{ id, status: 'failed', failure: { like } }] });
  expect([offers('one'), offers('two'), offers('two', 'one')]).toEqual([false, true, false]);
});
