import { stripVTControlCharacters } from 'node:util';
import stringWidth from 'string-width';
import { expect, test, vi } from 'vitest';
import { checklist } from '../../../src/reports/terminal/checklist.ts';
import { explainFailure } from '../../../src/reports/terminal/explain-failure.ts';
import { paragraph } from '../../../src/reports/terminal/paragraph.ts';
import { terminalStyle } from '../../../src/reports/terminal/style.ts';
import { terminalReport } from '../../../src/reports/terminal/terminal-report.ts';
import { ACTIVE_IN_A_LOG, forHostileText } from '../hostile-text.ts';
import {
  alone,
  failed,
  failing,
  kata,
  passed,
  passing,
  resultsOf,
  saying,
  skipped,
  stopped,
} from '../made-up-results.ts';

vi.mock('../../../src/text/kata-command.ts', () => ({ kataCommand: (args) => `kata ${args}` }));

const pipe = terminalStyle({}, {});
const window = (columns) => terminalStyle({ isTTY: true, columns }, { NO_COLOR: '1' });

test('a kata alone shows every check, and explains the failure', () => {
  const list = kata('list', [passed(), failed('deletes', { console: ['hi', 'hi', 'bye'] }), skipped()], {
    notes: ['Graded app.js.'],
    advice: ['Give each item a key.'],
  });
  expect(terminalReport(alone(list), pipe)).toBe(`\
✗ list    2/6  failed
  ✓ It adds                                                               rule 1
  ✗ It deletes                                                            rule 5
    You added "plums", ticked "rice", then deleted "plums".
    Expected  "rice" ticked
    Saw       "rice" not ticked
    Likely    The list uses the index as its key.
    Console   hi  (2 times)
              bye
    Hint      What does React use to tell list items apart?
              more: kata hint list
  ○ It sorts
    1 check skipped. It waits for "It deletes".
    Note      Graded app.js.
    Advice    Give each item a key.

0 of 1 kata passed, 2 of 6 points.
`);
});

test('24 starters take three lines each, and each says where to begin', () => {
  const starters = Array.from({ length: 24 }, (_, n) => ({ ...failing(`kata-${n}`), untouched: true }));
  const report = terminalReport(alone(...starters), pipe);
  expect(report.trimEnd().split('\n')).toHaveLength(24 * 3 + 3);
  expect(report.match(/First: It deletes\n +Expected "rice" ticked; saw "rice" not ticked\./g)).toHaveLength(
    24,
  );
  expect(report).toContain('name it: kata grade kata-0');
});

test('among other katas, only what went wrong is told', () => {
  const report = terminalReport(alone(passing(), failing()), pipe);
  expect(report).not.toContain('It adds');
  expect(report).toContain('Saw       "rice" not ticked');
  expect(report).toContain('1 check skipped. It waits for "It deletes".');
  expect(report).toContain('1 of 2 katas passed, 8 of 12 points.');
});

test.each(['invalid', 'missing', 'aborted', 'error'] as const)('a kata that is %s says why', (status) => {
  const result = stopped('list', status, 'The reason.');
  for (const text of [
    terminalReport(alone(result), pipe),
    terminalReport(alone(passing(), result), pipe),
    explainFailure(result, pipe),
  ]) {
    expect(text).toContain('The reason.');
    expect(text).not.toContain('Not run');
    expect(/App\.tsx:2:9[^]*> 2 \| {3}items/.test(text)).toBe(status === 'invalid');
  }
});

test('checks that wait for the same one say so once', () => {
  const list = checklist(kata('list', [failed(), skipped('sorts'), skipped('counts')]), pipe);
  expect(list.match(/.*wait.*/gi)).toEqual(['  2 checks skipped. They wait for "It deletes".']);
});

test('one crash that fails two checks is told once', () => {
  const report = terminalReport(alone(kata('list', [failed('adds'), failed('deletes')])), pipe);
  expect(report.match(/Expected/g)).toHaveLength(1);
  expect(report).toContain('It fails as "It adds" does.');
});

test('a flood of output keeps its start and its end', () => {
  const flood = Array.from({ length: 5000 }, (_, n) => `line ${n}`);
  const text = explainFailure(kata('list', [failed('adds', { console: flood })]), pipe);
  expect(text).toMatch(/line 0\n[^]*4988 more lines[^]*line 4999\n/);
  expect(text.split('\n').length).toBeLessThan(25);
});

test('the parts for the watch loop', () => {
  expect(checklist(failing(), window(50))).toBe(
    '✓ It adds\n✗ It deletes\n○ It sorts\n  1 check skipped. It waits for "It deletes".',
  );
  expect(explainFailure(failing(), pipe, 'press h')).toContain('more: press h');
  expect(explainFailure(failing(), pipe, '')).not.toContain('more:');
  expect(explainFailure(passing(), pipe)).toBe('');
});

test('colour changes nothing else', () => {
  const results = alone(passing(), failing(), stopped('broken', 'invalid', 'No.'));
  const coloured = terminalReport(results, terminalStyle({}, { FORCE_COLOR: '1' }));
  expect(coloured).toContain('\u001b[31m');
  expect(stripVTControlCharacters(coloured)).toBe(terminalReport(results, pipe));
});

test('wrapping loses no text, and pipes are not wrapped', () => {
  const text = `${'some words '.repeat(20)}${'x'.repeat(90)}`;
  expect(paragraph(text, window(30)).join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
  expect(paragraph(text, pipe)).toEqual([text]);
});

test.each([20, 33, 80])('hostile text stays text, and fits %i columns', (width) => {
  forHostileText((text) => {
    const results = { ...resultsOf(saying(text), saying(`${text}2`)), notices: [text] };
    expect(terminalReport(results, pipe)).not.toMatch(ACTIVE_IN_A_LOG);
    const report = terminalReport(results, window(width));
    expect(report).not.toMatch(ACTIVE_IN_A_LOG);
    const unusual = report.split('\n').filter((line) => line.length > width || /[日本🙂]/u.test(line));
    expect([...new Set(unusual)].filter((line) => stringWidth(line) > width)).toEqual([]);
  }, 50);
});

test.each([
  [['browser', undefined], 'points.\nJudged in a real browser.\n'],
  [['emulator', 'emulator'], 'points.\nJudged in the emulator.\n'],
  [['emulator', 'browser'], 'points.\nJudged in a real browser (k1), and the rest in the emulator.\n'],
])('the judges %j are named under the total', (judges, ending) => {
  const katas = judges.map((judge, n) => ({ ...passing(`k${n}`), judge }));
  expect(terminalReport(alone(...katas), pipe).slice(-ending.length)).toBe(ending);
});
