import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parseReportRequests, writeReports } from '../../src/reports/formats.ts';
import { UsageError } from '../../src/text/usage-error.ts';
import { scratch } from '../scratch.ts';
import { alone, failing, resultsOf } from './made-up-results.ts';

const parse = (...values) => parseReportRequests(values, { oneSubmission: true });

test('writes each format, making folders as needed', async () => {
  const file = (name) => path.join(dir, 'new', `a=${name}`);
  const dir = scratch();
  const results = alone(failing());
  const names = ['json', 'JUnit', 'markdown', 'gradescope', 'classroom50'];
  await writeReports(parse(...names.map((name) => `${name}=${file(name)}`)), results);
  const [json, junit, markdown, gradescope, classroom50] = names.map((name) =>
    readFileSync(file(name), 'utf8'),
  );
  expect(JSON.parse(json)).toEqual(results);
  expect(junit).toMatch(/^<\?xml/);
  expect(markdown).toMatch(/^# React katas: ada/);
  expect(JSON.parse(gradescope).output_format).toBe('text');
  expect(JSON.parse(classroom50).schema).toBe('classroom50/result/v1');
});

test.each([
  [['junt=a.xml'], 'Did you mean "junit"?'],
  [['md=a.md'], 'Did you mean "markdown"?'],
  [['out.xml'], 'Did you mean "junit"?'],
  [['constructor=a'], 'with one of: json, junit, markdown, gradescope, classroom50'],
  [['=a'], 'no format ""'],
  [['junit'], '--report junit=junit.xml'],
  [['json='], 'names no file'],
  [['json=.'], 'is a folder'],
  [['json=reports/'], 'is a folder'],
  [['json=a.txt', 'junit=./A.txt'], 'Give each its own file'],
])('%j is refused', (values, advice) => {
  expect(() => parse(...values)).toThrow(UsageError);
  expect(() => parse(...values)).toThrow(advice);
});

test('a file is neither overwritten when it is work, nor taken for a folder', () => {
  const app = path.join(scratch(), 'App.tsx');
  writeFileSync(app, 'mine');
  expect(() => parse(`json=${app}`)).toThrow('would be replaced');
  expect(() => parse(`json=${path.join(app, 'a.json')}`)).toThrow('is a file, not a folder');
});

test("a report replaces its own earlier one, keeps a copy of another's, and is refused over an edit", async () => {
  const dir = scratch({ 'empty.md': '', 'adjustments.csv': 'Student,Mark', 'old.md': '# React katas: bo' });
  const [file, backups] = [path.join(dir, 'empty.md'), path.join(dir, '.kata/backups/results')];
  const report = (source, to = file) => writeReports(parse(`markdown=${to}`), alone(failing()), source);
  expect(() => parse(`markdown=${path.join(dir, 'adjustments.csv')}`)).toThrow('was not written by this');
  await report('ada');
  await writeReports(parse(`markdown=${file}`), { ...alone(failing()), notices: ['new'] }, 'ada');
  expect(existsSync(backups)).toBe(false);
  await writeReports(parse(`markdown=${file}`), resultsOf({ id: 'bo', katas: [failing()] }), 'bo');
  await report('ada', path.join(dir, 'old.md'));
  expect(
    readdirSync(backups)
      .flatMap((name) => readdirSync(path.join(backups, name)))
      .sort(),
  ).toEqual(['empty.md', 'old.md']);
  appendFileSync(file, 'My notes');
  expect(() => parse(`markdown=${file}`)).toThrow('was changed after kata wrote it');
});

test('a class cannot have a format for one submission', () => {
  expect(() => parseReportRequests(['gradescope=a.json'], { oneSubmission: false })).toThrow(
    /one submission.*json, junit, markdown\.$/,
  );
});
