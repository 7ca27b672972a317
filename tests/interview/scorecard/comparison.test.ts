import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { comparisonHtml } from '../../../src/interview/scorecard/comparison-html.ts';
import { scorecardHtml } from '../../../src/interview/scorecard/scorecard-html.ts';
import { scorecardMarkdown } from '../../../src/interview/scorecard/scorecard-markdown.ts';
import { scorecard } from '../../../src/interview/scorecard/scorecard.ts';
import { catalog, toggle } from '../sitting.ts';
import { madeUpReview, resultWith } from './made-up-review.ts';

const words = (node) => node.textContent.replace(/\s+/g, ' ').trim();
const bodyOf = (...reviews) =>
  new JSDOM(
    comparisonHtml(
      reviews.map((review, at) => ({ card: scorecard(review), folder: `#${at}` })),
      1,
    ),
  ).window.document.body;
const cells = (body, label) =>
  [...[...body.querySelectorAll('tr')].find((row) => words(row).startsWith(label)).cells].slice(1).map(words);

function solved(kata) {
  const review = madeUpReview('Bo');
  const result = resultWith(kata, {});
  return {
    ...review,
    cautions: [],
    tasks: [{ ...review.tasks[0], kata, replay: undefined, atDeadline: result, atHandIn: result }],
  };
}

test('gives each candidate a column, by rule and by skill, that leads with the deadline', () => {
  const body = bodyOf(madeUpReview('Al'), solved(toggle));
  expect(cells(body, '1. There is exactly one button')).toEqual(['✗ 1/2 2/2 after the deadline', '✓ 2/2']);
  expect(words(body)).toContain('Marks at the deadline, after 30 minutes.');
  expect(cells(body, 'Props')).toEqual(['✗ 0/1', '✓ 1/1']);
  expect([...body.querySelectorAll('.caution')].map(words)).toEqual(['Al: Al']);
});

test('says so when the tasks or the times differ', () => {
  const body = bodyOf(madeUpReview(), {
    ...solved(catalog.find(({ id }) => id === 'stopwatch')),
    minutes: 45,
  });
  expect(cells(body, 'Stopwatch')).toEqual(['not set', expect.stringMatching(/^✓/)]);
  expect(words(body)).toMatch(/different tasks.*not all allowed the same time/);
});

test("a candidate's words stay text", () => {
  const text = '</a><img src=x><script>1</script>';
  const body = bodyOf(madeUpReview(text), solved(toggle));
  expect(body.querySelectorAll('img, script')).toHaveLength(0);
  expect(body.querySelector('a').outerHTML).toMatch(/^<a href="%230\/scorecard.html">&lt;\/a/);
});

test('each scorecard says who judged, and a lack of a browser is said once on each page', () => {
  const review = madeUpReview();
  review.tasks[0].atHandIn.judge = 'emulator';
  const card = scorecard(review, ['No browser.']);
  expect(card.facts).toMatch(/seed 4242\. Judged in the emulator\.$/);
  const comparison = comparisonHtml(
    ['a', 'b'].map((folder) => ({ card, folder })),
    1,
  );
  for (const text of [comparison, scorecardHtml(card), scorecardMarkdown(card)])
    expect(text.match(/No browser/g)).toHaveLength(1);
});

test('a late candidate whose deadline is unknown gets no tick', () => {
  const late = solved(toggle);
  late.tasks[0] = { ...late.tasks[0], atDeadline: undefined, atLeast: resultWith(toggle, { flips: '' }) };
  expect(cells(bodyOf(late, madeUpReview()), 'Total')[0]).toMatch(
    /^unknown \d\/\d+ recorded in time ?\d+\/\d+ at hand-in$/,
  );
});

test("the row of a drawn bug names each candidate's own", () => {
  const drawn = (title) =>
    solved({
      ...toggle,
      checks: toggle.checks.map((check) =>
        check.rule === 2 ? { ...check, planted: { title, difficulty: 'easy', files: [] } } : check,
      ),
    });
  expect(cells(bodyOf(drawn('A race'), drawn('A leak')), '2. A drawn bug (easy)')).toEqual([
    expect.stringMatching(/A race$/),
    expect.stringMatching(/A leak$/),
  ]);
});
