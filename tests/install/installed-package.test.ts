import { cpSync, lstatSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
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

test("a workspace installs little, and fetches the rest at the lockfile's versions with no change to its files", () => {
  const student = path.join(root, 'slim');
  const modules = path.join(student, 'node_modules');
  run(PACKAGE_ROOT, process.execPath, ['scripts/kata.js', 'init', student, '--katas', 'toggle']);
  const tracked = () =>
    ['package.json', 'package-lock.json'].map((name) => readFileSync(path.join(student, name), 'utf8'));
  const before = tracked();
  npm(student, ['ci', '--prefer-offline', '--no-audit', '--no-fund']);
  const sizes = readdirSync(modules, { recursive: true, encoding: 'utf8' }).map(
    (name) => lstatSync(path.join(modules, name)).blocks * 512,
  );
  expect(sizes.reduce((sum, size) => sum + size) / 2 ** 20).toBeLessThan(220);

  write(student, {
    'exercises/toggle/App.tsx': `import axios from 'axios';\nimport './app.scss';\nvoid axios;\n${SOLVED}`,
    'exercises/toggle/app.scss': '$c: red; p { color: $c }',
  });
  expect(kata(student, ['grade', ...PATIENT], 1)).toContain('npx kata install axios sass');
  // The second must keep what the first added.
  for (const name of ['axios', 'sass']) kata(student, ['install', name]);
  kata(student, ['grade', ...PATIENT]);

  kata(student, ['new', 'own-kata']);
  expect(kata(student, ['verify', 'own-kata', ...PATIENT])).toContain('Fetching, with no install scripts');
  const versions = (file) =>
    Object.entries<{ version: string }>(JSON.parse(readFileSync(file, 'utf8')).packages).map(
      ([folder, { version }]) => `${folder}@${version}`,
    );
  const ours = versions(path.join(PACKAGE_ROOT, 'package-lock.json'));
  expect(versions(path.join(modules, '.package-lock.json')).filter((one) => !ours.includes(one))).toEqual([
    expect.stringMatching(/^node_modules\/react-katas@/),
  ]);
  install(student);
  expect(tracked()).toEqual(before);
});

test('from a git URL: it grades, and makes a workspace', () => {
  const teacher = project('teacher', `git+${pathToFileURL(repository()).href}`);
  expectToGrade(teacher);
  kata(teacher, ['init', 'workspace', '--katas', 'toggle']);
  expect(existsSync(path.join(teacher, 'workspace/vendor/react-katas.tgz'))).toBe(true);
});
