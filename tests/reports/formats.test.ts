import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parseReportRequests, writeReports } from '../../src/reports/formats.ts';
import { UsageError } from '../../src/text/usage-error.ts';
import { scratch } from '../scratch.ts';
import { alone, failing } from './made-up-results.ts';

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
  expect(() => parse(`json=${app}`)).toThrow('would overwrite');
  expect(() => parse(`json=${path.join(app, 'a.json')}`)).toThrow('is a file, not a folder');
});

test('a class cannot have a format for one submission', () => {
  expect(() => parseReportRequests(['gradescope=a.json'], { oneSubmission: false })).toThrow(
    /one submission.*json, junit, markdown\.$/,
  );
});
