import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { junitReport } from '../../src/reports/junit.ts';
import { ACTIVE_IN_A_LOG, forHostileText } from './hostile-text.ts';
import { alone, failing, passing, resultsOf, saying, stopped } from './made-up-results.ts';

const parser = new new JSDOM().window.DOMParser();
const read = (results) => parser.parseFromString(junitReport(results), 'application/xml');
const tags = (results) => [...read(results).querySelectorAll('*')].map(({ tagName }) => tagName);

test('cases are unique across students, and a failure is in both the message and the text', () => {
  const xml = read(
    resultsOf({ id: 'a.b', katas: [passing(), failing()] }, { id: 'a_b', katas: [passing(), failing()] }),
  );
  const cases = [...xml.querySelectorAll('testsuites > testsuite > testcase')];
  expect(new Set(cases.map((one) => one.getAttribute('classname') + one.getAttribute('name'))).size).toBe(12);
  expect(
    ['tests', 'failures', 'errors', 'skipped'].map((name) => xml.documentElement.getAttribute(name)),
  ).toEqual(['12', '2', '0', '2']);
  expect(xml.querySelector('failure').getAttribute('message')).toContain('"rice" not ticked');
  expect(xml.querySelector('failure').textContent).toContain('"rice" not ticked');
  expect(xml.querySelector('skipped').textContent).toBe('Waits for "It deletes".');
});

test.each([
  ['invalid', 'failure'],
  ['missing', 'failure'],
  ['aborted', 'failure'],
  ['error', 'error'],
] as const)('a kata that is %s is never green', (status, tag) => {
  expect(read(alone(stopped('list', status, 'The reason.'))).querySelector(tag).textContent).toContain(
    'The reason.',
  );
});

test('console output is kept as typed, but attaches no file', () => {
  const printed = (text) => read(resultsOf(saying(text))).querySelector('system-out').textContent;
  expect(printed('<a> &amp; &foo; ]]> "🙂"')).toBe('<a> &amp; &foo; ]]> "🙂"');
  expect(printed('[[ATTACHMENT|notes.txt]]')).not.toContain('[[ATTACHMENT|');
});

test('hostile text leaves the XML well formed and its elements the same', () => {
  const expected = tags(resultsOf(saying('x')));
  expect(expected[0]).toBe('testsuites');
  forHostileText((text) => {
    expect(tags(resultsOf(saying(text)))).toEqual(expected);
    expect(junitReport(resultsOf(saying(text)))).not.toMatch(ACTIVE_IN_A_LOG);
  }, 80);
});
