import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { writeClassOutput } from '../../src/classroom/output/class-output.ts';
import { DISGUISED, ORIGINAL } from '../classroom/similarity/made-up-code.ts';
import {
  failed,
  failing,
  kata,
  passed,
  passing,
  resultsOf,
  saying,
  skipped,
  sourcesOf,
} from '../reports/made-up-results.ts';
import { launchChromium } from './chromium.ts';

const HOSTILE = '"></script><img src=x onerror=alert(1)><!-- panels -->';
const CODE = { zoe: ORIGINAL, bo: DISGUISED, [HOSTILE]: HOSTILE };
const root = mkdtempSync(path.join(tmpdir(), 'kata-class-page-'));
let browser;

async function write(name, results, similar) {
  const sources = async (id) =>
    sourcesOf(
      Object.fromEntries(
        results.submissions[0].katas.map(({ id: kataId }) => [
          kataId,
          { 'App.tsx': kataId === 'toggle' ? '' : (CODE[id] ?? `// ${id}\n${ORIGINAL}`) },
        ]),
      ),
    );
  await writeClassOutput(path.join(root, name), results, sources, { katas: [], similar });
}

async function visit(name, options = {}) {
  const page = await browser.newPage(options);
  const trouble = [];
  page.on('request', (request) => request.isNavigationRequest() || trouble.push(request.url()));
  page.on('console', (message) => trouble.push(message.text()));
  page.on('pageerror', (error) => trouble.push(error.message));
  await page.goto(pathToFileURL(path.join(root, name, 'index.html')).href);
  onTestFinished(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
  return page;
}

const names = (page) => page.locator('#marks tbody tr:not([hidden]) button').allTextContents();
const title = (page) => expect.poll(() => page.locator('dialog[open] h2').textContent(), { timeout: 30_000 });

beforeAll(async () => {
  browser = await launchChromium();
  const zoe = { id: 'zoe', student: { name: 'Zoë' }, katas: [passing('list'), passing()] };
  await write('small', resultsOf(zoe, { id: 'bo', katas: [failing(), passing()] }, saying(HOSTILE)), true);
});

afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true, force: true });
});

test('by keyboard: find a student, read the failure and the code, and come back', async () => {
  const page = await visit('small');
  await page.getByLabel('Find').fill('bo');
  const link = page.getByRole('button', { name: 'bo', exact: true });
  for (let tabs = 0; tabs < 6; tabs++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await title(page).toBe('bo');
  expect(await page.getByRole('dialog').innerText()).toMatch(/"rice" not ticked[^]*All my own work/);
  await page.keyboard.press('Escape');
  await expect.poll(() => link.evaluate((element) => element === document.activeElement)).toBe(true);
});

test('searching ignores accents; columns sort; a check lists those who failed it', async () => {
  const page = await visit('small');
  await page.getByLabel('Find').fill('ZÖE');
  expect(await names(page)).toEqual(['Zoë']);
  await page.getByRole('button', { name: 'Show everyone' }).click();
  await page.getByRole('button', { name: 'Total' }).click();
  expect(await names(page)).toEqual([HOSTILE, 'bo', 'Zoë']);
  await page.getByRole('button', { name: '2 of 3' }).click();
  expect(await names(page)).toEqual([HOSTILE, 'bo']);
});

test('a cell opens its kata, Next moves on, and hostile text stays text', async () => {
  const page = await visit('small');
  await page.locator('#marks td[data-kata=list]').first().click();
  await title(page).toBe('Zoë');
  expect(await page.getByRole('dialog').innerText()).toContain('event.preventDefault()');
  for (const name of ['bo', HOSTILE]) {
    await page.getByRole('button', { name: 'Next' }).click();
    await title(page).toBe(name);
  }
  expect(await page.locator('pre').first().textContent()).toBe(HOSTILE);
  expect(await page.locator('img').count()).toBe(0);
});

test('a similar pair is side by side, as a lead', async () => {
  const page = await visit('small');
  await page.getByRole('button', { name: 'Zoë and bo' }).click();
  await title(page).toBe('The list: 100% alike');
  const [left, right] = await Promise.all(
    [0, 1].map((side) => page.locator('pre:has(mark)').nth(side).boundingBox()),
  );
  expect(right.y).toBe(left.y);
  expect(right.x).toBeGreaterThan(left.x + left.width);
  expect(await page.getByRole('dialog').innerText()).toContain('leads, never verdicts');
});

test('each kata has a bar that a screen reader can read', async () => {
  const page = await visit('small');
  expect(
    await page
      .getByRole('row', { name: /^The list/ })
      .getByRole('img')
      .getAttribute('aria-label'),
  ).toBe('1 passed, 2 partly right, 0 stuck, 0 not started');
});

test('it follows the dark scheme, and fits a phone', async () => {
  const page = await visit('small', { colorScheme: 'dark', viewport: { width: 360, height: 700 } });
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(17, 20, 26)');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('with 1,000 students on 10 katas, only the table is in the document until one is opened', async ({
  annotate,
}) => {
  const checks = [...'abcdefgh'.split('').map((id) => passed(id)), failed(), skipped()];
  const katas = Array.from({ length: 10 }, (_, n) => kata(`kata-${n}`, checks));
  await write(
    'large',
    resultsOf(...Array.from({ length: 1000 }, (_, n) => ({ id: `student-${n}`, katas }))),
    false,
  );
  const page = await visit('large');
  const ready = await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => done(performance.now()))),
  );
  await annotate(`Ready to use after ${Math.round(ready)} ms`);
  expect(await page.evaluate(() => document.querySelectorAll('*').length)).toBeLessThan(16_000);
  await page.locator('#find').fill('student-999');
  await page.locator('[data-panel=student-999]').click();
  await title(page).toBe('student-999');
  expect(await page.locator('pre').last().textContent()).toContain('// student-999');
});
