import { afterAll, expect, test } from 'vitest';
import { scorecardHtml } from '../../src/interview/scorecard/scorecard-html.ts';
import { scorecard } from '../../src/interview/scorecard/scorecard.ts';
import { madeUpReview } from '../interview/scorecard/made-up-review.ts';
import { launchChromium } from './chromium.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

async function show(review, width) {
  const page = await browser.newPage({ viewport: { width, height: 900 } });
  await page.setContent(scorecardHtml(scorecard(review)));
  return page;
}

test.each(['A4', 'Letter'])(
  'three tasks print on one %s sheet, before the notes and the diff',
  async (format) => {
    const review = madeUpReview();
    const page = await show({ ...review, tasks: [1, 2, 3].flatMap(() => review.tasks) }, 1200);
    await page.addStyleTag({ content: '.notes, .diffs { display: none }' });
    const pdf = await page.pdf({ format });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  },
);

test('it fits a phone, whatever the candidate wrote', async () => {
  const page = await show(madeUpReview('w'.repeat(300)), 375);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test('the arrow keys step through the saves, with the checks and the diff of each', async () => {
  const page = await show(madeUpReview(), 1200);
  const shown = () => page.locator('.save:visible').innerText();
  await page.locator('.saves label').first().click();
  expect(await shown()).toMatch(/^Save 1, at 4 min[^]*since the starter[^]*\+ +const \[copy\]/);
  await page.keyboard.press('ArrowRight');
  expect(await shown()).toMatch(/^Save 2, at 12 min[^]*cannot be rebuilt/);
  await page.keyboard.press('ArrowRight');
  expect(await shown()).toMatch(/^Save 3, at 33 min, after the deadline[^]*since save 1[^]*\+\/\/ Made Up/);
  expect(await page.locator('.save:visible .new').allInnerTexts()).toEqual([expect.stringMatching(/^✓/)]);
});

test('paper has room for notes in place of the saves', async () => {
  const page = await show(madeUpReview(), 1200);
  const visible = () => Promise.all(['.notes', '.replay'].map((part) => page.isVisible(part)));
  expect(await visible()).toEqual([false, true]);
  await page.emulateMedia({ media: 'print' });
  expect(await visible()).toEqual([true, false]);
});
