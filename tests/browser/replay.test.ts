import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { feedbackPage } from '../../src/classroom/class-page/feedback-page.ts';
import { scorecardHtml } from '../../src/interview/scorecard/scorecard-html.ts';
import { scorecard } from '../../src/interview/scorecard/scorecard.ts';
import { madeUpReview } from '../interview/scorecard/made-up-review.ts';
import { kata, replayed } from '../reports/made-up-results.ts';
import { activeReplay } from './active-page.ts';
import { launchChromium } from './chromium.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

const feedback = (check) =>
  String(feedbackPage({ id: 'Made Up', katas: [kata('list', [check])] }, undefined, []));
function card({ failure }) {
  const review = madeUpReview();
  review.tasks[0].atHandIn.checks.find(({ status }) => status === 'failed').failure = failure;
  return scorecardHtml(scorecard(review));
}

describe.each([
  ['a feedback page', feedback],
  ['a scorecard', card],
])('%s', (_, pageOf) => {
  async function show(check, options = {}) {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    await page.setContent(pageOf(check));
    const moment = page.locator('.moment:visible');
    return { page, moment, frame: moment.frameLocator('iframe') };
  }

  test('opens on the failure, and steps by mouse and keyboard with scripts off', async () => {
    const { page, moment, frame } = await show(replayed('a'), { javaScriptEnabled: false });
    const shown = async () => [await moment.locator('p').innerText(), await frame.locator('p').innerText()];
    expect(await shown()).toEqual(['The page when the check failed', 'a frame 3']);
    await moment.getByText('Back').click();
    expect(await shown()).toEqual(['Before step 3 of 3: pressed "Go 2"', 'a frame 2']);
    await page.keyboard.press('ArrowLeft');
    expect(await shown()).toEqual(['Before step 2 of 3: pressed "Go 1"', 'a frame 1']);
    await moment.getByText('Next').click();
    expect((await shown())[1]).toBe('a frame 2');
  });

  test("outlines the control whatever the work's CSS says, scrolls to it, and shows pictures", async () => {
    const css = 'button { outline: none !important }';
    const { moment, frame } = await show(replayed('a', { css, body: `<img src="${PIXEL}">` }));
    await moment.getByText('Back').click();
    const look = (button) => {
      const { top, bottom } = button.getBoundingClientRect();
      return [getComputedStyle(button).outlineStyle, top >= 0 && bottom <= innerHeight];
    };
    await expect.poll(() => frame.locator('button').evaluate(look)).toEqual(['solid', true]);
    expect(await frame.locator('img').evaluate((img) => img.naturalWidth)).toBe(1);
  });

  test('runs nothing, loads nothing, leads nowhere and leaves the page around it alone', async () => {
    let connections = 0;
    const server = createServer((_request, response) => response.end()).on('connection', () => connections++);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const check = replayed('a');
    check.failure.replay = activeReplay(`http://127.0.0.1:${server.address().port}/`);
    const { page, frame } = await show(check);
    const history = await page.evaluate(() => window.history.length);
    for (const text of ['Away', 'Send']) await frame.getByText(text).click({ force: true });
    await page.waitForTimeout(500);
    expect(await frame.locator('body').innerText()).toMatch(/^Calm\s+Away\s+Send\s+">\s*$/);
    expect(await frame.locator('p').evaluate((p) => getComputedStyle(p).color)).toBe('rgb(1, 2, 3)');
    expect(await page.isVisible('h1')).toBe(true);
    expect(await page.evaluate(() => window.history.length)).toBe(history);
    expect(page.frames().map((one) => one.url())).toEqual(['about:blank', 'about:srcdoc']);
    expect(connections).toBe(0);
  });

  test('prints the page that failed, without the buttons', async () => {
    const { page } = await show(replayed('a'));
    const text = execFileSync('pdftotext', ['-', '-'], { input: await page.pdf(), encoding: 'utf8' });
    expect(text).toMatch(/The page when the check failed[^]*a frame 3/);
    expect(text).not.toMatch(/frame [12]|Back/);
  });

  test('fits a phone', async () => {
    const check = replayed('a');
    check.failure.steps[2] = 'w'.repeat(300);
    const { page, moment } = await show(check, { viewport: { width: 375, height: 700 } });
    await moment.getByText('Back').click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });
});
