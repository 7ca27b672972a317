import { expect, test } from 'vitest';
import { terminalStyle } from '../../../src/reports/terminal/style.ts';

test.each([
  [true, {}, true],
  [false, {}, false],
  [false, { CI: 'true' }, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { FORCE_COLOR: '1' }, true],
  [true, { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
])('terminal %s with %j: colour %s', (isTTY, env, coloured) => {
  expect(terminalStyle({ isTTY }, env).colors.red('x') !== 'x').toBe(coloured);
});

test('a terminal that reports no size gets 80 columns', () => {
  expect(terminalStyle({ isTTY: true, columns: 0 }, {}).width).toBe(80);
});
