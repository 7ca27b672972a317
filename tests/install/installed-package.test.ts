import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { SOLVED, STALE } from '../interview/sitting.ts';
import { write } from '../scratch.ts';
import { install, kata, npm, run } from './npm.ts';

const root = mkdtempSync(path.join(tmpdir(), 'kata install é '));
afterAll(() => rmSync(root, { recursive: true, force: true }), 600_000);

const PATIENT = ['--jobs', '1', '--timeout', '60'];

function project(name, spec) {
  const dir = path.join(root, name);
  write(dir, { 'package.json': '{ "private": true }' });
  install(dir, spec);
  return dir;
}

function expectToGrade(dir) {
  write(dir, { 'right/toggle/App.tsx': SOLVED, 'wrong/toggle/App.tsx': STALE });
  kata(dir, ['grade', 'toggle', '--dir', 'right', ...PATIENT]);
  expect(kata(dir, ['grade', 'toggle', '--dir', 'wrong', ...PATIENT], 1)).toContain(
    'When the text prop changes',
  );
}

/** A repository of the checkout's files as they are now, committed or not. */
function repository() {
  const dir = path.join(root, 'repository');
  const left = (file) => ['node_modules', '.git', '.kata'].includes(path.basename(file));
  cpSync(PACKAGE_ROOT, dir, { recursive: true, filter: (file) => !left(file) });
  const who = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...who, 'commit', '--quiet', '-m', 'Test']])
    run(dir, 'git', args);
  return dir;
}

test('from npm pack: it grades, and makes a workspace that installs, type-checks and runs', () => {
  const packed = path.join(root, 'packed');
  mkdirSync(packed);
  npm(PACKAGE_ROOT, ['pack', '--silent', '--pack-destination', packed]);
  const teacher = project('teacher', path.join(packed, readdirSync(packed)[0]));
  expectToGrade(teacher);

  const student = path.join(root, 'student');
  kata(teacher, ['init', student, '--katas', 'core']);
  for (const dir of [teacher, packed]) rmSync(dir, { recursive: true });
  install(student);
  expect(npm(student, ['start'])).toContain('There is exactly one button');
  run(student, process.execPath, [path.join(PACKAGE_ROOT, 'node_modules/typescript/bin/tsc')]);
  expect(JSON.parse(kata(student, ['list', '--json'])).map(({ track }) => track)).toEqual(
    Array(10).fill('core'),
  );
  expect(existsSync(path.join(student, '.github/workflows/katas.yml'))).toBe(true);
  expect(existsSync(path.join(student, 'node_modules/react-katas/solutions'))).toBe(false);

  npm(student, ['run', 'grade', '--', 'toggle', ...PATIENT], 1);
  write(student, { 'exercises/toggle/App.tsx': SOLVED });
  npm(student, ['run', 'grade', '--', 'toggle', ...PATIENT]);
});

test("from a git URL: it grades, and takes a candidate's pack from start to scorecard", () => {
  const interviewer = project('interviewer', `git+${pathToFileURL(repository()).href}`);
  expectToGrade(interviewer);
  kata(interviewer, ['init', 'workspace', '--katas', 'toggle']);
  expect(existsSync(path.join(interviewer, 'workspace/vendor/react-katas.tgz'))).toBe(true);

  const [trial, pack] = [path.join(root, 'candidate'), path.join(root, 'sent', 'candidate')];
  kata(interviewer, ['interview', 'create', trial, '--katas', 'toggle', '--minutes', '20']);
  write(path.dirname(pack), unzipSync(readFileSync(`${trial}.zip`)));
  install(pack);
  expect(npm(pack, ['start'])).toMatch(/left of 20:00[^]*Each graded save is recorded/);
  write(pack, { 'exercises/toggle/App.tsx': STALE });
  npm(pack, ['run', 'grade', '--', ...PATIENT]);
  npm(pack, ['run', 'hand-in']);
  expect(kata(pack, ['interview', 'review', '.', '--out', 'card'], 2)).toContain('only the basic checks');

  kata(interviewer, ['interview', 'review', path.join(pack, 'hand-in.zip'), '--out', 'card', ...PATIENT]);
  expect(readFileSync(path.join(interviewer, 'card/scorecard.md'), 'utf8')).toMatch(
    /1 save[^]*Failed: When the text prop changes/,
  );
});
