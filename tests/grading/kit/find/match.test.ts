import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mediaMatches } from '../../../../src/grading/browser/style/media.ts';
import { SEAM } from '../../../../src/grading/browser/style/shown-text.ts';
import { holds } from '../../../../src/grading/kit/find/match.ts';
import { WORDS } from '../../../../src/grading/kit/words.ts';

test.each([
  ['No matches', 'no match', true],
  ['haddock', 'add', false],
  ['10 left', '1', false],
  ['10 left', '0 left', false],
  ['1.5', '5', false],
  ['Count: 1.', 'count: 1', true],
  ['COUNT :\n 3', 'count: 3', true],
  [`3${SEAM}left`, '3 left', true],
  [`pl${SEAM}um`, 'plum', true],
  [`plum${SEAM}Delete`, 'delete', true],
  ['login', 'log in', false],
  ['+5', '+', true],
  ['cafe\u0301', 'café', true],
])('%j holds %j: %s', (text, phrase, answer) => {
  expect(holds(text, phrase)).toBe(answer);
});

test('any phrase is plain text, and is held by itself', () => {
  fc.assert(
    fc.property(fc.string(), (phrase) => holds(` ${phrase} `, phrase)),
    { seed: 1 },
  );
});

test('no seeded word holds another', () => {
  expect(WORDS.filter((word, at) => WORDS.some((other, i) => i !== at && other.includes(word)))).toEqual([]);
});

test.each([
  ['(min-width: 600px)', true],
  ['screen and (max-width: 40em)', false],
  ['(400px <= width < 1200px)', true],
  ['print, (prefers-color-scheme: dark)', false],
  ['not print', true],
  ['(any-hover: hover) and (any-pointer: fine)', true],
  ['(not (hover: none))', true],
  ['screen and (not (min-width: 2000px))', true],
  ['not all and (min-width: 640px)', false],
  ['((hover) or (min-width: 2000px)) and (max-width: 10px)', false],
  ['(prefers-reduced-motion)', false],
  ['(forced-colors: none)', true],
  ['(width: 1024px) and (min-aspect-ratio: 4/3) and (resolution: 96dpi)', true],
  ['(min-width: 900pt)', false],
  ['min-width: 600px', false],
  ['screen and, all', true],
])('the media query %s: %s', (query, answer) => {
  expect(mediaMatches(query)).toBe(answer);
});
