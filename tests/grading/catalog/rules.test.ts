import path from 'node:path';
import { expect, test } from 'vitest';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { ruleLabel, ruleTexts } from '../../../src/grading/catalog/rules.ts';
import { scratch } from '../../scratch.ts';

const BRIEF = `# Rules of the road

1. Not a rule.

## Rules

1. The \`café\` is **open**,
   and [lit](../README.md).
   1. Nor this.
2. It closes:
   - at night.

- A note.

## Up to you

1. The sign.
`;

function rulesOf(brief, rules = []) {
  return ruleTexts({ rules, paths: { brief: path.join(scratch({ 'README.md': brief }), 'README.md') } });
}

test.each([
  ['as it is', BRIEF],
  ['with a byte-order mark and CRLF', `\uFEFF${BRIEF.slice(BRIEF.indexOf('##')).replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\uFEFF${BRIEF}`, 'utf16le')],
  ['with brackets', BRIEF.replace(/(\d)\./g, '$1)')],
  ['with every item numbered 1', BRIEF.replace('2.', '1.')],
  ['with another spelling of the heading', BRIEF.replace('## Rules', 'THE RULES:\n---')],
  ['in groups', BRIEF.replace('\n2.', '\n\n### Later\n\n2.')],
  ['with a rule in a comment', BRIEF.replace('- A note.', '<!--\n3. Not yet.\n-->')],
])('the rules are read from a brief %s', (_, brief) => {
  expect(rulesOf(brief)).toEqual(['The café is open, and lit.', 'It closes:']);
});

test("kata.json's own rules come before the brief's", () => {
  expect(rulesOf(BRIEF, ['It opens', 'It closes'])).toEqual(['It opens', 'It closes']);
});

test.each([
  ['It opens. It closes.', 'It opens'],
  ['It shows $1.50, e.g. at noon... or later. Then it stops.', 'It shows $1.50, e.g. at noon... or later'],
  ['It starts at 0. It goes up.', 'It starts at 0'],
  ['It closes:', 'It closes'],
])('the label of "%s" is its first sentence', (text, label) => {
  expect(ruleLabel(text)).toBe(label);
});

test("the shipped katas' rules are in their briefs alone, each with a check", () => {
  for (const kata of loadCatalog(PACKAGE_ROOT)) {
    const checked = new Set(kata.checks.map(({ rule }) => rule).filter(Boolean));
    expect([kata.rules, checked], kata.id).toEqual([[], new Set(ruleTexts(kata).map((_, at) => at + 1))]);
  }
});
