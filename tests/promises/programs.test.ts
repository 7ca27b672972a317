// The first promise: a program written from the latest release's docs keeps working.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { runKata } from '../cli/commands/run-kata.ts';
import { scratch } from '../scratch.ts';
import { FIXTURES, released } from './release.ts';
import { surface } from './surface.ts';

/** Each has its upgrade step in CHANGELOG.md. */
const CHANGED = [
  'kata cohort assumes --seed 1',
  ...['borderOf', 'marginOf', 'offsetOf', 'outerHeightOf', 'paddingOf', 'shiftOf'].map(
    (name) => `export react-katas/kit: ${name}`,
  ),
  'field results.submissions[].katas[].checks[].failure.snapshot: string',
];

const now = await surface();
const then = readFileSync(released('surface.txt', '41a6e27'), 'utf8').trim().split('\n');
const added = now.filter((fact) => !then.includes(fact));

test('no command, flag, export, kata, check or result field is gone', () => {
  const gone = then.filter((fact) => !now.includes(fact) && !fact.includes(' needs '));
  expect(gone).toEqual(CHANGED);
});

test('no command needs more than it did', () => {
  const commands = added.flatMap((fact) => /^(.*) needs /.exec(fact)?.[1] ?? []);
  expect(commands.filter((command) => then.includes(`command ${command}`))).toEqual([]);
});

test('core and interview have gained no kata', () => {
  expect(added.filter((fact) => /^track (core|interview):/.test(fact))).toEqual([]);
});

test("the kit's released types, and graders written with them, compile", () => {
  const tsc = path.join(PACKAGE_ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  const run = spawnSync(process.execPath, [tsc, '--project', FIXTURES], { encoding: 'utf8' });
  expect(run).toMatchObject({ status: 0, stdout: '' });
});

test('grade exits 0 on a pass, 1 on a failure and 2 on a wrong call', () => {
  const cwd = scratch({ 'wrong/toggle/App.tsx': 'export default () => <p />;' });
  const grade = (...args) => runKata(cwd, 'grade', 'toggle', '--jobs', '1', ...args).status;
  expect(grade('--dir', released('workspace'))).toBe(0);
  expect(grade('--dir', 'wrong')).toBe(1);
  expect(grade('--dir', 'nowhere')).toBe(2);
  expect(grade('--no-such-flag')).toBe(2);
});
