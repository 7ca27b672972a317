import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { classPagePieces } from '../../src/classroom/class-page/class-page.ts';
import { feedbackPage } from '../../src/classroom/class-page/feedback-page.ts';
import { CODE, COURSE, student } from '../classroom/marking/stand-in.ts';
import { failing, kata, passed, resultsOf } from '../reports/made-up-results.ts';
import { launchChromium } from './chromium.ts';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

const numbers = (count) => Array.from({ length: count }, (_, n) => n + 10);
const LONG_CODE = [{ kata: 'k10', name: 'App.tsx', text: `${CODE.repeat(15)}// the last line` }];

async function open(markup) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.setContent(markup);
  return page;
}

/** The text of each sheet. */
async function print(page) {
  const input = await page.pdf({ format: 'A4' });
  return execFileSync('pdftotext', ['-layout', '-', '-'], { input, encoding: 'utf8' }).split('\f');
}

async function classPage() {
  const katas = numbers(10).map((n) => failing(`k${n}`));
  const results = {
    ...resultsOf(...numbers(66).map((n) => ({ id: `s${n}`, student: { name: `Pupil${n}` }, katas }))),
    notices: numbers(40).map((n) => `Notice${n} needs a look.`),
    moves: numbers(40).map((n) => ({ student: `Mover${n}`, assignment: 'Week 1', to: 1, causes: ['work'] })),
  };
  const soFar = numbers(12).map((n) => ({
    name: `W${n}`,
    points: 100,
    marks: Array(66).fill({ points: n + 70 }),
  }));
  let markup = '';
  const content = { results, cautions: [], soFar, now: new Date(), codeOf: async () => LONG_CODE };
  for await (const piece of classPagePieces(content)) markup += piece;
  return open(markup);
}

test('66 students on 10 katas print whole, with headings on every sheet', async () => {
  const sheets = await print(await classPage());
  const found = (pattern) => [...sheets.join('').matchAll(pattern)].map(([, n]) => Number(n));
  const scores = /Pupil(\d+) +20(?: +2\/6){10}/g;
  expect(found(scores)).toEqual(numbers(66));
  expect(found(/Pupil(\d+)(?: +\d\d){12} +85%/g)).toEqual(numbers(66));
  expect(found(/Notice(\d+)/g)).toEqual(numbers(40));
  expect(found(/Mover(\d+)/g)).toEqual(numbers(40));
  const withScores = sheets.filter((sheet) => sheet.match(scores));
  expect(withScores.length).toBeGreaterThan(1);
  for (const sheet of withScores) expect(sheet).toMatch(/Total.*k19/);
});

test('an open panel prints alone, to its end', async () => {
  const page = await classPage();
  await page.locator('#marks [data-panel=student-0]').click();
  await page.locator('dialog[open] h2').waitFor();
  const text = (await print(page)).join('');
  expect(text).toMatch(/Pupil10[^]*the last line[^]*The k19/);
  expect(text).not.toContain('Pupil11');
});

test('a feedback page prints what is folded away', async () => {
  const ada = student('ada', 'Ada', [2, 1], { katas: [kata('k10', [passed()]), failing()] });
  ada.marks[0].lineComments = [
    { kata: 'k10', file: 'App.tsx', line: 1, code: '// the last line', text: 'Neat.' },
  ];
  const page = await open(String(feedbackPage(ada, COURSE, LONG_CODE)));
  for (const summary of await page.locator('details[open] summary').elementHandles()) await summary.click();
  expect(await page.locator('details[open]').count()).toBe(0);
  expect((await print(page)).join('')).toMatch(/Style[^]*the last line[^]*Neat\.[^]*"rice" not ticked/);
});
