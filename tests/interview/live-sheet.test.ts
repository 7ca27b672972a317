import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { sheetHtml } from '../../src/interview/live/sheet-html.ts';
import { taskSheet } from '../../src/interview/live/sheet.ts';
import { plainHint } from '../../src/text/lesson-links.ts';
import { catalog, toggle } from './sitting.ts';

test('every kata has something to watch for, and each of its scored checks is on the sheet once', () => {
  for (const kata of catalog) {
    const { watch, extensions } = taskSheet(kata);
    const titles = [...watch, ...extensions.flatMap(({ points }) => points)].map(({ title }) => title);
    expect([kata.id, watch.length > 0]).toEqual([kata.id, true]);
    for (const { title } of kata.checks.filter(({ points }) => points > 0))
      expect(titles.filter((one) => one === title)).toEqual([title]);
  }
});

test('the sheet has the hints, the edge cases, the answers and a planted bug, all as text', () => {
  const planted = { title: 'A <b>stale</b> closure', difficulty: 'easy', files: ['src/a.ts'] };
  const checks = toggle.checks.map((check) => (check.id === 'flips' ? { ...check, planted } : check));
  const { body } = new JSDOM(sheetHtml('<img>', [{ ...toggle, checks }], { ai: 'forbidden' })).window
    .document;
  const edge = checks.find((check) => check.edge);
  expect(body.querySelectorAll('img, b')).toHaveLength(0);
  for (const part of [
    'Planted (easy): A <b>stale</b> closure. In src/a.ts.',
    'AI assistants are not allowed.',
    plainHint(edge.hints[0]),
    toggle.followUps[0].goodAnswer,
  ])
    expect(body.textContent).toContain(part);
  expect(body.textContent.split('Extensions to reveal')[1]).toContain(edge.title);
});
