import { expect, test } from 'vitest';
import { explain } from '../../../src/grading/kit/outcome.ts';
import { spy } from '../../../src/grading/kit/spy.ts';

function called(...calls) {
  const fn = spy();
  for (const args of calls) fn(...args);
  return fn;
}

const lines = (price) =>
  Array.from({ length: 9 }, (_, at) => ({ name: 'a line', price: at === 5 ? price : 1 }));

test.each([
  [
    () => expect(called([4], [5, 'b']), 'onRate').toHaveBeenCalledWith(3),
    'onRate to be called with 3',
    'a call with 4 and a call with 5, "b"',
  ],
  [() => expect(called()).toHaveBeenCalled(), 'the function to be called at least once', 'no call'],
  [
    () => expect(called([]), 'onClose').toHaveBeenCalledTimes(2),
    'onClose to be called 2 times',
    'a call with nothing',
  ],
  [() => expect([], 'the rows').toHaveLength(2), 'the rows to have a length of 2', 'a length of 0'],
  [() => expect(['a'], 'the rows').toHaveLength(0), 'the rows to have a length of 0', 'a length of 1'],
  [
    () => expect(lines(2), 'the lines').toEqual(lines(3)),
    'item 6 of the lines to be { name: "a line", price: 3 }',
    '{ name: "a line", price: 2 }',
  ],
])('matcher %# fails in plain words', (assert, expected, saw) => {
  let outcome;
  try {
    assert();
  } catch (error) {
    outcome = explain(error, []);
  }
  expect(outcome).toMatchObject({ status: 'failed', expected, saw });
});
