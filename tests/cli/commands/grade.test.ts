import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Results } from '../../../src/grading/results/schema.ts';
import { SOLUTION, zipOf } from '../../grading/intake/hand-ins.ts';
import { scratch } from '../../scratch.ts';
import { runKata } from './run-kata.ts';

test("a workspace's pass exits 0 and is kept as progress", () => {
  const dir = scratch({ 'exercises/Toggle/app.tsx': Buffer.from(`\uFEFF${SOLUTION}`, 'utf16le') });
  expect(runKata(dir, 'grade', 'toggle')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 of 1 kata passed'),
  });
  expect(JSON.parse(readFileSync(path.join(dir, '.kata', 'progress.json'), 'utf8')).katas.toggle.passed).toBe(
    true,
  );
});

test('--json prints only Results, and a named kata that is absent exits 1', () => {
  const dir = scratch({ 'ada.zip': zipOf({ 'work/toggle/App.tsx': SOLUTION }) });
  const { status, stdout } = runKata(
    dir,
    'grade',
    'toggle,shopping-list',
    '--dir',
    'ada.zip',
    '--seed',
    '7',
    '--json',
    '--report',
    'junit=junit.xml',
  );
  expect(status).toBe(1);
  expect(Results.parse(JSON.parse(stdout))).toMatchObject({
    seed: 7,
    submissions: [{ id: 'ada', katas: [{ status: 'passed' }, { status: 'missing' }] }],
  });
  expect(readFileSync(path.join(dir, 'junit.xml'), 'utf8')).toContain('<testsuites');
});

test('a mistyped kata exits 2 with a suggestion', () => {
  expect(runKata(scratch(), 'grade', 'togle', '--json')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Did you mean "toggle"?'),
  });
});
