import { expect, test } from 'vitest';
import { placeComments } from '../../../src/classroom/class-page/place-comments.ts';
import { LONGEST_QUOTE } from '../../../src/text/nearest-line.ts';

const LONG = 'x'.repeat(LONGEST_QUOTE);

test.each([
  ['stays on its line', 'a\nb\nc', 2, 'b', 2],
  ['follows a line that moved and was indented', 'new\r\na\r\n\t b \r\n', 2, 'b', 3],
  ['takes the nearest of lines that are alike', '}\na\nb\nc\n}\nd\n}', 4, '}', 5],
  ['finds a long line by its start', `a\n${LONG} and more`, 1, LONG, 2],
  ['stays on an empty line', 'a\n\nb', 2, '', 2],
  ['does not wander to another empty line', 'a\nb\n\nc', 2, '', 'lost'],
  ['is lost when its line changed', 'a\nB\nc', 2, 'b', 'lost'],
])('a comment %s', (_, text, line, code, expected) => {
  const file = { kata: 'list', name: 'App.tsx', text };
  const { at, lost } = placeComments([{ kata: 'list', file: 'App.tsx', line, code, text: 'Why?' }], [file]);
  const lines = [1, 2, 3, 4, 5, 6, 7].filter((one) => at(file, one).length > 0);
  expect([...lines, ...lost.map(() => 'lost')]).toEqual([expected]);
});

test('the same line in another file or kata is not its line', () => {
  const comment = { kata: 'list', file: 'App.tsx', line: 1, code: 'a', text: 'Why?' };
  const code = [
    { kata: 'toggle', name: 'App.tsx', text: 'a' },
    { kata: 'list', name: 'Row.tsx', text: 'a' },
  ];
  expect(placeComments([comment], code).lost).toEqual([comment]);
});
