import { JSDOM } from 'jsdom';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { kataResult } from '../../../src/grading/results/kata-result.ts';
import { followUps } from '../../../src/interview/scorecard/follow-ups.ts';
import { scorecardHtml } from '../../../src/interview/scorecard/scorecard-html.ts';
import { scorecardMarkdown } from '../../../src/interview/scorecard/scorecard-markdown.ts';
import { scorecard } from '../../../src/interview/scorecard/scorecard.ts';
import { toggle, workOf } from '../sitting.ts';
import { madeUpReview, resultWith } from './made-up-review.ts';

const FORMATS = {
  html: scorecardHtml,
  markdown: (card) => new MarkdownIt({ html: true }).render(scorecardMarkdown(card)),
};
const words = (node) => node.textContent.replace(/\s+/g, ' ').trim();

describe.each(Object.entries(FORMATS))('as %s', (_, render) => {
  const bodyOf = (review) => new JSDOM(render(scorecard(review))).window.document.body;
  const cells = (body, label) =>
    [...[...body.querySelectorAll('tr')].find((row) => words(row).startsWith(label)).cells]
      .slice(1)
      .map(words);

  test('gives the marks by rule and by skill, then and now', () => {
    const body = bodyOf(madeUpReview());
    expect(cells(body, 'Toggle: failed')).toEqual(['✗ 6/8', '✗ 7/8']);
    expect(cells(body, '1. There is exactly one button')).toEqual(['✗ 1/2', '✓ 2/2']);
    expect(cells(body, 'Props')).toEqual(['✗ 0/1', '✗ 0/1']);
    expect(cells(body, 'Basic')).toEqual(['✓ 3/3', '✓ 3/3']);
  });

  test('files a check with no skill under "General", and numbers a rule that the brief lacks', () => {
    const review = madeUpReview();
    const checks = toggle.checks.map((check) => ({ ...check, skill: undefined }));
    review.tasks[0].kata = { ...toggle, checks, paths: { ...toggle.paths, brief: 'none.md' } };
    const body = bodyOf(review);
    expect(cells(body, 'General')).toEqual(['✗ 6/8', '✗ 7/8']);
    expect(cells(body, 'Rule 1')).toEqual(['✗ 1/2', '✓ 2/2']);
  });

  test('gives the seed, the timeline and its worth, the questions and the diff', () => {
    const text = words(bodyOf(madeUpReview()));
    for (const part of [
      'seed 4242',
      'The tasks and minutes are from your record of the pack "Made Up", made 2025-03-01 09:00 UTC.',
      '○ none failed, but not all were reached',
      'a mark alone is for checks that are worth none',
      'Handed in after 34 min, 4 min late',
      '3 saves, the last at 33 min. Basic checks: 0/2 at 0 s (the starter), 1/2 at 4 min, 2/2 at 12 min.',
      "the candidate's own record, and can be forged",
      toggle.followUps.find(({ after }) => after.includes('new-text')).goodAnswer,
      '+ const [copy] = useState(text);',
    ]) {
      expect(text).toContain(part);
    }
  });

  test.each([
    ['hand-in', 'hand-in', /The tasks and minutes are the hand-in's own claim\. .*? --katas and --minutes\./],
    ['flag', 'hand-in', /tasks are as you gave them with --katas\..*The minutes are the hand-in's own claim/],
    ['record', 'flag', /The tasks are from your record.*The minutes are as you gave them with --minutes\./],
  ])('says that the tasks are from the %s, and the minutes from the %s', (tasks, minutes, said) => {
    expect(words(bodyOf({ ...madeUpReview(), sources: { tasks, minutes } }))).toMatch(said);
  });

  test('an early hand-in gets one column, unless its files changed after the last save', () => {
    const review = madeUpReview();
    const [task] = review.tasks;
    review.timeline.handedIn = 70_000;
    expect(cells(bodyOf(review), 'Toggle: failed')).toHaveLength(2);
    const body = bodyOf({ ...review, tasks: [{ ...task, atDeadline: task.atHandIn }] });
    expect(cells(body, 'Toggle: failed')).toHaveLength(1);
    expect(words(body)).toContain('Handed in after 1 min 10 s, 28 min 50 s early.');
  });

  test('a failure has its steps, also where it was mended after the deadline', () => {
    const review = madeUpReview();
    review.tasks[0].atDeadline.checks.find(({ id }) => id === 'keyboard').failure.steps = [
      'opened the page',
      'pressed Tab',
    ];
    expect(words(bodyOf(review))).toMatch(
      /Mended after the deadline\. Failed: Tab .*? The check opened the page, then pressed Tab\. Expected/,
    );
  });

  test('without a record, the deadline is unknown rather than zero', () => {
    const review = madeUpReview();
    const body = bodyOf({
      ...review,
      timeline: undefined,
      tasks: [{ ...review.tasks[0], atDeadline: undefined }],
    });
    expect(cells(body, 'Toggle: failed')).toEqual(['unknown', '✗ 7/8']);
  });

  test("a candidate's words stay text", () => {
    const text = '</pre></title><img src=x>[a](b) | ``` <script>1</script>';
    const body = bodyOf(madeUpReview(text));
    expect(body.querySelectorAll('img, script, a')).toHaveLength(0);
    expect(words(body.querySelector('h1'))).toBe(`Scorecard: ${text}`);
    expect(words(body)).toContain(`saw ${text}`);
  });

  test('a huge file does not make a huge page', () => {
    const review = madeUpReview();
    review.tasks[0].work = workOf(`// ${'x'.repeat(1_000_000)}\n${'// line\n'.repeat(1500)}`);
    expect(render(scorecard(review)).length).toBeLessThan(100_000);
  });
});

test("a lone save is told apart from the starter's reading", () => {
  const review = madeUpReview();
  review.tasks[0].saves.splice(2);
  expect(scorecard(review).timeline.tasks[0].story).toBe(
    '1 save, at 4 min. Basic checks: 0/2 at 0 s (the starter), 1/2 at 4 min.',
  );
});

test('questions are chosen by what failed', () => {
  const asked = (atHandIn) =>
    followUps({ kata: toggle, atHandIn }).map(
      ({ question }) => toggle.followUps.find((each) => each.question === question).after,
    );
  expect(asked(resultWith(toggle, { keyboard: '' }))).toEqual([expect.arrayContaining(['keyboard'])]);
  expect(asked(resultWith(toggle, {}))).toEqual([[]]);
  expect(asked(kataResult(toggle, [], { status: 'invalid', message: 'No build.' }))).toEqual([
    expect.arrayContaining(['flips']),
  ]);
});
