// The first promise: a program written against a release works with every later one.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { runKata } from '../cli/commands/run-kata.ts';
import { scratch } from '../scratch.ts';
import { FIXTURES, released } from './release.ts';
import { surface } from './surface.ts';

/** Each has its upgrade step in CHANGELOG.md. */
const CHANGED = ['kata cohort assumes --seed 1'];

const now = await surface();
const releases = readdirSync(FIXTURES).filter((name) => /^[0-9a-f]{7}$/.test(name));

describe.each(releases)('since %s', (release) => {
  const then = readFileSync(path.join(FIXTURES, release, 'surface.txt'), 'utf8')
    .trim()
    .split('\n');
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
