import { expect, test } from 'vitest';
import { highlight } from '../../../src/student/preview/highlight.ts';

test('marks the kinds of token and loses no text', () => {
  const source = `// why\nconst type = <p id="a">const {list.default + 1}</p>;\n`;
  const tokens = highlight(source);
  expect(tokens.map(({ text }) => text).join('')).toBe(source);
  expect(tokens.filter(({ kind }) => kind).map(({ kind, text }) => `${kind} ${text}`)).toEqual([
    'comment // why',
    'keyword const',
    'tag p',
    'string "a"',
    'number 1',
    'tag p',
  ]);
});

test('leaves other text plain', () => {
  expect(highlight('.a { color: red }')).toEqual([{ text: '.a { color: red }' }]);
});
