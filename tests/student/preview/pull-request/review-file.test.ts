import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { pullRequestView } from '../../../../src/student/preview/pull-request/pull-request-view.ts';
import { openReviewFile } from '../../../../src/student/preview/pull-request/review-file.ts';
import { commentsJson, onPrice, ownReview } from '../../../grading/pull-request/own-review.ts';

const LINE = '+12:src/price.ts';

function open(comments) {
  const { dir, kata } = ownReview({ 'exercises/prices/comments.json': comments });
  const folder = path.join(dir, 'exercises', 'prices');
  const read = (name = 'comments.json') => readFileSync(path.join(folder, name), 'utf8');
  return { file: openReviewFile(dir, kata), folder, read };
}

test('comments are added, edited and deleted, each with the line that it is about', () => {
  const { file, read } = open();
  file.edit({ [LINE]: { was: '', text: 'One' }, '-11:src/price.ts': { was: '', text: 'Why go?' } });
  file.edit({ [LINE]: { was: 'One', text: 'Two' }, verdict: { was: '', text: 'approve' } });
  expect(JSON.parse(read())).toEqual({
    version: 1,
    verdict: 'approve',
    summary: '',
    comments: [
      onPrice(11, 'Why go?', { removed: true, code: 'if (items.length === 0) return 0;' }),
      onPrice(12, 'Two', { code: 'const total = sum(copy);' }),
    ],
  });
  expect(file.edit({ [LINE]: { was: 'Two', text: '' } }).texts[LINE]).toBeUndefined();
  expect(() => file.edit({ '+99:src/price.ts': { was: '', text: 'Hm' } })).toThrow(/no longer has/);
});

test("a tab that is behind replaces none of another tab's words, and a repeated save doubles none", () => {
  const { file } = open(commentsJson([onPrice(12, 'Theirs')]));
  const edit = (was, text) => file.edit({ [LINE]: { was, text } }).texts[LINE];
  expect(edit('Older', '')).toBe('Theirs');
  expect(edit('', 'Mine')).toBe('Theirs\n\nMine');
  expect(edit('', 'Mine')).toBe('Theirs\n\nMine');
  expect(edit('', 'Theirs\n\nMine too')).toBe('Theirs\n\nMine too');
});

test('a damaged file is named, and copied before it is written over', () => {
  const { file, folder, read } = open('{ "comments": [ my words');
  expect(file.read().problem).toMatch(/comments.json is not valid JSON/);
  expect(file.edit({ summary: { was: '', text: 'New' } }).problem).toBeUndefined();
  expect(read(readdirSync(folder).find((name) => name.includes('damaged')))).toBe('{ "comments": [ my words');
});

test('a comment on no line of the diff is shown, and outlives other edits', () => {
  const { file } = open(commentsJson([onPrice(99, 'Lost')]));
  const { lost, texts } = file.edit({ [LINE]: { was: '', text: 'New' } });
  expect(lost.map(({ field, place }) => [place, texts[field]])).toEqual([['src/price.ts, line 99', 'Lost']]);
});

test('colouring changes no line, and the description stays text', () => {
  const { title, descriptionHtml, files } = pullRequestView(ownReview().kata);
  expect([title, descriptionHtml]).toEqual(['Tidy the average', '<p>It is &lt;b&gt;neater&lt;/b&gt;.</p>\n']);
  const lines = files.flatMap(({ hunks }) => hunks.flat());
  expect(lines.map(({ tokens }) => tokens.map(({ text }) => text).join(''))).toEqual(
    lines.map(({ code }) => code),
  );
  expect(lines.at(-1).tokens[0]).toEqual({ text: 'export', kind: 'keyword' });
});
