import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { markdownText } from '../../src/reports/markdown-text.ts';
import { markdownReport } from '../../src/reports/markdown.ts';
import { ACTIVE_IN_A_LOG, forHostileText } from './hostile-text.ts';
import { alone, failing, passing, resultsOf, saying, stopped } from './made-up-results.ts';

const markdown = new MarkdownIt({ html: true, linkify: true });
const tags = (results) => markdown.render(markdownReport(results)).match(/<\/?\w+/g);

test('one submission gets a table and its failures', () => {
  const report = markdownReport(alone(passing(), failing()));
  expect(report).toContain('| The toggle | ✓ passed | 6/6 |\n| The list | ✗ failed | 2/6 |');
  expect(report).toContain('✗ **It deletes** (rule 5, 0/3)\n\n```text\nYou added "plums"');
});

test('a class gets its marks, and what to teach again leaves untouched starters out', () => {
  const report = markdownReport(
    resultsOf(
      { id: 'a', late: true, katas: [failing()] },
      { id: 'b', katas: [passing('list')] },
      { id: 'c', katas: [{ ...failing(), untouched: true }] },
      { id: 'd', katas: [stopped('list', 'error', 'Ours.')] },
    ),
  );
  expect(report).toContain('| The list | It deletes | 1 of 2 |');
  expect(report).toContain(
    '| a (late) | 2 | 2 |\n| b | ✓ 6 | 6 |\n| c | 2, not started | 2 |\n| d | grader error | no mark |',
  );
});

test('text renders as it was typed', () => {
  expect(markdown.renderInline(markdownText('*a* _b_ `c` [d](e) a|b \\ 1.'))).toBe(
    '*a* _b_ `c` [d](e) a|b \\ 1.',
  );
});

test('only what could become a link, a mention or an emoji gets a word joiner', () => {
  for (const text of ['23:59:10 +00:00', 'App.tsx:2:42', '1:100:5', 'a:b', 'a @ b'])
    expect(markdownText(text)).toBe(text);
  for (const text of [':smile:', ':+1:', ':100:', ':1st_place_medal:', 'http://a.b', 'mailto:a', '@me'])
    expect(markdownText(text)).toContain('&#8288;');
});

test.each([
  ['one submission', (text) => ({ ...resultsOf(saying(text)), notices: [text] })],
  ['a class', (text) => ({ ...resultsOf(saying(text), saying(`${text}2`)), notices: [text] })],
])('hostile text adds no markup for %s', (_, make) => {
  const expected = tags(make('x'));
  forHostileText((text) => {
    expect(tags(make(text))).toEqual(expected);
    expect(markdownReport(make(text))).not.toMatch(ACTIVE_IN_A_LOG);
  });
});

test('feedback gives no score where the gradebook is blank', () => {
  const lacking = { ...stopped('list', 'invalid', 'Install it.'), missingPackages: ['left-pad'] };
  const report = markdownReport(alone(passing(), lacking));
  expect(report).toContain('| The list | ○ not graded | no mark |');
  expect(report).not.toMatch(/of \d+ points/);
});
