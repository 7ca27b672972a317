import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { gradeReview } from '../../src/grading/pull-request/grade-review.ts';
import { REVIEW_FILES } from '../grading/pull-request/own-review.ts';
import { failingEngine } from '../student/preview/workspace.ts';
import { button, open, page, poll, preview, restartPreview, usePreview, workspace } from './preview-page.ts';

workspace.write(REVIEW_FILES);
const kata = loadCatalog(workspace.dir).find(({ id }) => id === 'prices');
const engine = failingEngine();
usePreview(() => ({
  ...engine,
  grade: async (job) => (job.kata.pullRequest ? gradeReview(job.kata, job.work) : engine.grade(job)),
}));

const openReview = () => open('prices', kata.paths.starter, {}, kata);
const gutter = (line, tab = page) => button(`Comment on src/price.ts, line ${line}`, tab);
const box = (line, tab = page) => tab.getByLabel(`Your comment on src/price.ts, line ${line}`);
function saved() {
  try {
    const file = path.join(workspace.dir, 'exercises', 'prices', 'comments.json');
    return JSON.parse(readFileSync(file, 'utf8')).comments.map(({ line, text }) => `${line} ${text}`);
  } catch {
    return [];
  }
}

test('a comment is added, edited, deleted and brought back by keyboard', async () => {
  await openReview();
  await gutter(11).focus();
  for (const key of ['ArrowDown', 'Enter', 'H', 'm', 'Escape', 'ArrowDown', 'Enter', 'Escape'])
    await page.keyboard.press(key);
  await poll(saved).toEqual(['12 Hm']);
  await poll(() => box(13).count()).toBe(0);
  for (const key of ['ArrowUp', 'Enter', 'End', '!', 'Tab']) await page.keyboard.press(key);
  await poll(saved).toEqual(['12 Hm!']);
  await page.keyboard.press('Enter');
  await poll(saved).toEqual([]);
  await button('Undo').click();
  await poll(saved).toEqual(['12 Hm!']);
  expect(await page.locator('iframe').count()).toBe(0);
});

test('nothing is lost to a reload, a second tab or a closed one', async () => {
  await openReview();
  await gutter(11).click();
  await page.keyboard.type('Typed');
  await page.reload();
  await poll(() => box(11).inputValue()).toBe('Typed');

  const other = await page.context().browser().newPage();
  await other.goto(preview.url);
  await Promise.all([gutter(12).click(), gutter(12, other).click()]);
  await Promise.all([box(12).fill('One'), box(12, other).fill('Two')]);
  await poll(saved).toEqual(['11 Typed', expect.stringMatching(/^12 (One\n\nTwo|Two\n\nOne)$/)]);
  await poll(() => box(12).inputValue()).toMatch(/\n/);

  await gutter(13, other).click();
  await other.keyboard.type('Last');
  await other.goto('about:blank');
  await poll(() => box(13).inputValue()).toBe('Last');
  await other.close();
});

test('what is typed while the preview is stopped is saved once it is back', async () => {
  await openReview();
  await gutter(11).click();
  const reloaded = page.waitForEvent('load');
  await restartPreview(async () => {
    await page.keyboard.type('Meanwhile');
    await page.getByText(/^Not saved/).waitFor();
  });
  await reloaded;
  await preview.show(kata);
  await poll(() => box(11).inputValue()).toBe('Meanwhile');
  await poll(saved).toEqual(['11 Meanwhile']);
});
