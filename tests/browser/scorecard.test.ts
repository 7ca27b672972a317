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

test.each(['A4', 'Letter'])('three tasks print on one %s sheet, before the diff', async (format) => {
  const review = madeUpReview();
  const page = await show({ ...review, tasks: [1, 2, 3].flatMap(() => review.tasks) }, 1200);
  await page.addStyleTag({ content: '.diffs { display: none }' });
  const pdf = await page.pdf({ format });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test('it fits a phone, whatever the candidate wrote', async () => {
  const page = await show(madeUpReview('w'.repeat(300)), 375);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});
