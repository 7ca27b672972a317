import { expect, test } from 'vitest';
import { stepsSentence } from '../../../src/grading/results/steps-sentence.ts';

test.each([
  [[], ''],
  [['a'], 'You a.'],
  [['a', 'b', 'c'], 'You a, b, then c.'],
  [['a', 'a'], 'You a twice.'],
  [['a', 'b', 'b', 'b', 'a'], 'You a, b 3 times, then a.'],
  [['a', 'b', 'a', 'b', 'a', 'b', 'c'], 'You a and b (3 times over), then c.'],
  ['abcdefgh'.split(''), 'You a, b, c, d, e, f, g, then h.'],
  ['abcccdefghij'.split(''), 'You a, b, took 5 more steps, f, g, h, i, then j.'],
])('%j reads "%s"', (steps, sentence) => {
  expect(stepsSentence(steps)).toBe(sentence);
});
