import { readFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { JSDOM } from 'jsdom';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';
import { packHandIn } from '../../src/interview/pack-hand-in.ts';
import { givenFile } from '../../src/interview/papers/given.ts';
import { readPapers } from '../../src/interview/papers/read-papers.ts';
import { findPack } from '../../src/interview/review/find-pack.ts';
import { scorecardHtml } from '../../src/interview/scorecard/scorecard-html.ts';
import { scorecardMarkdown } from '../../src/interview/scorecard/scorecard-markdown.ts';
import { scorecard } from '../../src/interview/scorecard/scorecard.ts';
import { scratch, write } from '../scratch.ts';
import { madeUpReview } from './scorecard/made-up-review.ts';
import { sitting, toggle } from './sitting.ts';

const BRIEF = readFileSync(toggle.paths.brief, 'utf8');
const SENT = {
  'README.md': '# Task\n\nOur words.\n',
  'AGENTS.md': '# Rules\n',
  'exercises/toggle/README.md': BRIEF,
};

/** A made-up candidate adds `files` to a pack, and hands it in. */
async function handedIn(files) {
  const pack = sitting();
  write(pack.dir, { ...SENT, ...Object.fromEntries([givenFile(Object.entries(SENT))]), ...files });
  pack.start();
  const told = await packHandIn(pack.dir, [toggle]);
  const read = async (source) => readPapers(await findPack(source, DEFAULT_LIMITS), [toggle]);
  const papers = await read(path.join(scratch({ 'a.zip': told.zip }), 'a.zip'));
  return { pack, told, papers, read, card: scorecard({ ...madeUpReview(), papers }) };
}

test('notes, tests and transcripts reach the review, from the zip and from the folder', async () => {
  const { pack, told, papers, read, card } = await handedIn({
    'README.md': `${SENT['README.md']}\nI ran out of time.\n`,
    'AGENTS.md': '\uFEFF# Rules\r\n',
    'NOTES.txt': Buffer.from('\uFEFFCafé\r\n', 'utf16le'),
    'transcripts/one.json': '{}',
    'exercises/toggle/README.md': `${BRIEF}\nRule 2 is unclear.\n`,
    'exercises/toggle/__tests__/App.jsx': 'test()',
  });
  expect(Object.fromEntries(papers.papers.map((paper) => [paper.path, paper.kind]))).toEqual({
    'README.md': 'notes',
    'NOTES.txt': 'notes',
    'transcripts/one.json': 'transcript',
    'exercises/toggle/README.md': 'notes',
    'exercises/toggle/__tests__/App.jsx': 'tests',
  });
  expect(told).toMatchObject({ papers: papers.papers.map((paper) => paper.path).sort(), leftOut: [] });
  expect(await read(pack.dir)).toEqual(papers);
  const markdown = scorecardMarkdown(card);
  for (const part of [
    '+I ran out of time.',
    '+Rule 2 is unclear.',
    'Café',
    '3 notes, 1 test file, 1 transcript',
  ])
    expect(markdown).toContain(part);
  expect(
    pack
      .events()
      .at(-2)
      .files.map(([name]) => name),
  ).toContain('__tests__/App.jsx');
});

test('what stays behind is named to the candidate and on the scorecard', async () => {
  const { told, card } = await handedIn({
    'helper.ts': '',
    'env.txt': 'KEY=HUSH',
    'transcript.md': 'x'.repeat(6_000_000),
    'exercises/toggle/.notes.md': 'HUSH',
    'exercises/toggle/design.pdf': '%PDF',
    'node_modules/a/notes.md': '',
    ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((at) => [`.idea/${at}.xml`, ''])),
  });
  const names = ['.idea/ (6 files)', 'env.txt', 'exercises/toggle/.notes.md', 'helper.ts', 'transcript.md'];
  expect(told.leftOut.map((one) => one.path)).toEqual(names);
  expect(Buffer.concat(Object.values(unzipSync(told.zip))).toString()).not.toContain('HUSH');
  expect(card.papers.absent.map(({ items }) => items.map((item) => item.split(':')[0]))).toEqual([
    ['exercises/toggle/design.pdf'],
    names,
  ]);
  expect(scorecardHtml(card)).toContain('transcript.md: it is larger than 5 MB.');
});

test('a note stays text, and a long one says that it is cut', async () => {
  const text = '</pre></details><img src=x>\n```\n<script>1</script>';
  const { card } = await handedIn({ 'notes.md': `${text}\n${'word '.repeat(5000)}` });
  for (const page of [scorecardHtml(card), new MarkdownIt({ html: true }).render(scorecardMarkdown(card))]) {
    const { body } = new JSDOM(page).window.document;
    expect(body.querySelectorAll('img, script')).toHaveLength(0);
    expect(body.textContent).toContain(text);
    expect(body.textContent).toContain('Only the first 20,000 of 25,0');
  }
});
