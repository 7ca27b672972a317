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
  ['abcccdefghij'.split(''), 'You a, b, c 3 times, d, e, f, g, h, i, then j.'],
  [
    'abcdefghij0123456789ABCDEFGHIJKLMNO'.split(''),
    'You a, b, c, d, e, f, g, h, i, j, took 10 more steps, A, B, C, D, E, F, G, H, I, J, K, L, M, N, then O.',
  ],
])('%j reads "%s"', (steps, sentence) => {
  expect(stepsSentence(steps)).toBe(sentence);
});
