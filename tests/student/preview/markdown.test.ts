import { expect, test } from 'vitest';
import { markdownHtml } from '../../../src/student/preview/markdown.ts';

test('drops the title and fits the headings under the panel', () => {
  expect(markdownHtml('# Title\n\n## Rules\n\n### More')).toBe('<h3>Rules</h3>\n<h4>More</h4>\n');
});

test('keeps markup as text', () => {
  expect(markdownHtml('<img src=x onerror=alert(1)> [a](javascript:alert(1))')).not.toMatch(/<img|<a/);
});

test.each([
  ['../README.md#your-files', '<a href="#shared-rules">'],
  ['https://example.com/', '<a href="https://example.com/" target="_blank">'],
  ['App.tsx', '<a>'],
])('a link to %s', (href, tag) => {
  expect(markdownHtml(`[here](${href})`)).toContain(tag);
});
