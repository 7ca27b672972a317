import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pinned } from '../../src/grading/bundle/packages/on-demand.ts';
import { harnessHash } from '../../src/grading/bundle/cache.ts';
import { write } from '../scratch.ts';
import { CLI, REFERENCE } from '../student/progress/temporary-workspace.ts';
import { runInTerminal } from '../student/watch/pseudo-terminal.ts';
import { slimWorkspace } from './slim-workspace.ts';

// The tests share one workspace, and each installs more than the one before.
const dir = realpathSync(mkdtempSync(path.join(tmpdir(), 'kata slim é ')));
let slim;
beforeAll(async () => {
  slim = await slimWorkspace(dir, ['toggle', 'generic-list']);
});
afterAll(() => rmSync(dir, { recursive: true, force: true, maxRetries: 5 }));

const PATIENT = ['--jobs', '1', '--timeout', '60'];
const importing = (line: string) => ({ 'App.tsx': `${line}\n${REFERENCE}` });
const tracked = () =>
  ['package.json', 'package-lock.json'].map((name) => readFileSync(path.join(dir, name), 'utf8'));

function gradeArgs(files, id = 'toggle') {
  const work = mkdtempSync(path.join(dir, 'work-'));
  write(path.join(work, id), files);
  return ['grade', id, '--dir', work, '--json', '--no-advice', ...PATIENT];
}
const resultOf = ({ stdout }) => JSON.parse(stdout).submissions[0].katas[0];

const STYLED = {
  ...importing(`import './app.scss'; import { X } from 'lucide-react'; void X;`),
  'app.scss': '@use "tailwindcss"; $c: red; p { color: $c }',
};

test.each([
  [['axios'], importing(`import axios from 'axios'; void axios;`)],
  [['immer', 'zustand'], importing(`import 'zustand/middleware/immer';`)],
  [['radix-ui'], importing(`import '@radix-ui/react-dialog';`)],
  [['redux'], { ...importing(`import 'redux';`), 'src/redux/index.js': '' }],
  [['lucide-react', 'sass', 'tailwindcss'], STYLED],
  [['tailwindcss-3'], { ...importing(`import './a.css';`), 'a.css': '@tailwind utilities;' }],
  [
    ['tailwindcss', 'tw-animate-css'],
    { ...importing(`import './a.css';`), 'a.css': '@import "tailwindcss"; @import "tw-animate-css";' },
  ],
  [
    ['babel-plugin-react-compiler'],
    {
      'App.tsx': REFERENCE,
      'package.json': '{}',
      'vite.config.js': `import react from '@vitejs/plugin-react'; export default { plugins: [react({ compiler: true })] };`,
    },
  ],
])('work that needs %j is not graded, and is given one command', (names, files) => {
  expect(resultOf(slim.kata(...gradeArgs(files)))).toMatchObject({
    status: 'invalid',
    missingPackages: names.map(pinned),
    message: expect.stringMatching(new RegExp(`^The work needs .*: npx kata install ${names.join(' ')}$`)),
  });
});

test('where the compiler judges, a package is needed for its types alone', () => {
  const files = importing(`import type { ClassValue } from 'clsx'; export type Class = ClassValue;`);
  expect(resultOf(slim.kata(...gradeArgs(files, 'generic-list'))).missingPackages).toEqual([pinned('clsx')]);
  expect(resultOf(slim.kata(...gradeArgs(files))).status).toBe('passed');
});

test('a version that came with another package does not stand in for ours', () => {
  // Were it a link, the checkout's copy would be written to.
  rmSync(path.join(dir, 'node_modules', 'nanoid'), { force: true });
  write(dir, {
    'node_modules/nanoid/package.json': '{ "name": "nanoid", "version": "3.3.0" }',
    'node_modules/nanoid/index.js': '',
  });
  expect(resultOf(slim.kata(...gradeArgs(importing(`import 'nanoid';`)))).missingPackages).toEqual([
    pinned('nanoid'),
  ]);
});

test('a name that is not on our list never reaches npm', () => {
  for (const name of ['left-pad', 'axios@1', '@radix-ui/themes'])
    expect(slim.kata('install', name)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a package of our list'),
    });
  expect(existsSync(path.join(dir, 'npm-call.json'))).toBe(false);
});

test('a class run that held-back graders must refuse fetches nothing', () => {
  write(dir, { 'node_modules/react-katas/graders/BASIC-ONLY.txt': '' });
  const { stderr } = slim.kata('cohort', 'class', '--out', 'marks');
  rmSync(path.join(dir, 'node_modules/react-katas/graders/BASIC-ONLY.txt'));
  expect(stderr).toMatch(/^This is the copy of kata inside/);
});

test('a command that cannot fetch its tools says what to run, and leaves the lockfile as it was', () => {
  const before = tracked();
  write(dir, { offline: '' });
  const { status, stderr } = slim.kata('merge', 'shard', '--out', 'marks');
  rmSync(path.join(dir, 'offline'));
  expect(status).toBe(2);
  expect(stderr).toMatch(
    /^Fetching, with no install scripts: .*hucre@\d[^]*ENOTFOUND[^]*run: npx kata install /,
  );
  expect(tracked()).toEqual(before);
});

test('the loop installs with one key, saves nothing, and grades again', async () => {
  const before = tracked();
  write(path.join(dir, 'exercises', 'toggle'), importing(`import axios from 'axios'; void axios;`));
  const { shows, press } = runInTerminal(dir, PATIENT, slim);
  await shows(/Press i to install axios[^]*i install {2}b brief/);
  press('i');
  await shows(/Passed![^]*solved.*\nb brief/);
  const { args, lock } = slim.lastNpmCall();
  expect(args).toEqual(expect.arrayContaining(['--no-save', '--ignore-scripts', pinned('axios')]));
  expect(lock).toContain('node_modules/follow-redirects');
  expect(tracked()).toEqual(before);
});

test('the lockfile that a killed install left is put back by the next', () => {
  const before = tracked();
  write(dir, { 'package-lock.json': slim.lastNpmCall().lock });
  expect(slim.kata('install', 'classnames').status).toBe(0);
  expect(tracked()).toEqual(before);
});

test("an update that a teacher's template runs unsaved stays installed", () => {
  const harness = { resolved: 'file:vendor/update/react-katas.tgz', integrity: 'sha512-new' };
  write(dir, {
    'node_modules/.package-lock.json': JSON.stringify({ packages: { 'node_modules/react-katas': harness } }),
  });
  slim.kata('install', 'prop-types');
  rmSync(path.join(dir, 'node_modules', '.package-lock.json'));
  const { args, lock } = slim.lastNpmCall();
  expect(args).toContain(harness.resolved);
  expect(JSON.parse(lock).packages['node_modules/react-katas']).toEqual(harness);
});

test('after the command, the result and the harness are those of a full install', () => {
  write(path.join(dir, 'exercises', 'toggle'), STYLED);
  const standing = () =>
    JSON.parse(slim.kata('list', '--json').stdout).find(({ id }) => id === 'toggle').status;
  expect(standing()).toBe('started');
  expect(slim.kata('install', 'lucide-react', 'sass', 'tailwindcss').status).toBe(0);
  // npm would remove what an earlier install added.
  expect(slim.lastNpmCall().args).toContain(pinned('axios'));
  expect(standing()).toBe('passed');

  const args = gradeArgs(STYLED);
  const timeless = (result) => JSON.stringify(result, (key, value) => (/ms$/i.test(key) ? 0 : value));
  expect(timeless(resultOf(slim.kata(...args)))).toBe(
    timeless(resultOf(spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8' }))),
  );
  expect(
    existsSync(path.join(dir, 'node_modules/react-katas/node_modules/.cache/react-katas', harnessHash())),
  ).toBe(true);
});

test('a class run fetches everything first', () => {
  write(path.join(dir, 'class', 'ada', 'toggle'), importing(`import { v4 } from 'uuid'; void v4;`));
  expect(slim.kata('cohort', 'class', '--out', 'marks', ...PATIENT)).toMatchObject({ status: 0 });
  expect(resultOf({ stdout: readFileSync(path.join(dir, 'marks', 'results.json'), 'utf8') }).status).toBe(
    'passed',
  );
  expect(slim.kata('install').stdout).toContain('Every package of our list is installed');
});
