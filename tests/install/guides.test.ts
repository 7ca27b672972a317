import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { SOLVED } from '../interview/sitting.ts';
import { write } from '../scratch.ts';
import { followGuide } from './guides/follow-guide.ts';
import { readGuide } from './guides/read-guide.ts';
import { kata, npm, run } from './npm.ts';

const root = mkdtempSync(path.join(tmpdir(), 'kata guides é '));
afterAll(() => rmSync(root, { recursive: true, force: true }), 600_000);

const at = (name) => path.join(root, name);
const read = (name) => readFileSync(at(name), 'utf8');
const own = at('own');

const SETTINGS = {
  KATA_HOME: at('home'),
  // The guides quote nothing that depends on the judge, and no page needs to open.
  KATA_BROWSER: 'no-browser',
  BROWSER: 'true',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};
const follow = (steps, dir = own, onFinished?) => followGuide(steps, dir, SETTINGS, onFinished);

const installing = (name) => readGuide(name).filter(({ section }) => section === 'Install');
let installed;

/** The rest of a guide's steps. All share the teacher's install, which must begin with the guide's own. */
async function afterInstall(name, onFinished?) {
  installed ??= (async () => {
    mkdirSync(own);
    npm(PACKAGE_ROOT, ['pack', '--silent', '--pack-destination', own]);
    renameSync(path.join(own, readdirSync(own)[0]), path.join(own, 'react-katas.tgz'));
    await follow(installing('teacher'), own, onFinished);
  })();
  await installed;
  const steps = installing(name);
  expect(steps).toEqual(installing('teacher').slice(0, steps.length));
  return readGuide(name).slice(steps.length);
}

test("the teacher's guide", async () => {
  await follow(await afterInstall('teacher'));
  expect(read('own/marks/week-1/canvas.csv')).toMatch(/Sample, Ada".*,10\r?$/m);
  expect(read('own/marks/week-1/feedback/samplebo.html')).toContain('Press the button twice');
  expect(existsSync(at('own/marks/week-1/feedback-canvas.zip'))).toBe(true);
  expect(readdirSync(at('course/exercises'))).toContain('shopping-list');
});

test("the author's guide", async () => {
  await follow(await afterInstall('author'));
  expect(read('week-3/exercises/greeter/README.md')).toContain('4. The box keeps the focus');
});

test.concurrent("the interviewer's guide, in the zip that was sent", async ({ onTestFinished }) => {
  const steps = await afterInstall('interviewer', onTestFinished);
  const sent = steps.findIndex(({ section }) => section === 'What the candidate does');
  await follow(steps.slice(0, sent), own, onTestFinished);
  rmSync(at('sam'), { recursive: true });
  write(root, unzipSync(readFileSync(at('sam.zip'))));
  await follow(steps.slice(sent), own, onTestFinished);

  expect(read('own/scorecard/scorecard.md')).toMatch(/\b0\/\d\d/);
  expect(read('own/scorecard/scorecard.md')).not.toContain('before the clock started');
  expect(readdirSync(at('sam/node_modules/react-katas'))).not.toContain('examples');
  expect(kata(at('sam'), ['interview', 'review', '.', '--out', 'card'], 2)).toContain(
    'only the basic checks',
  );
});

test.concurrent("the student's guide, in a workspace that stands alone", async ({ onTestFinished }) => {
  const [steps, student] = [await afterInstall('student', onTestFinished), at('student')];
  kata(own, ['init', student, '--katas', 'core']);
  await follow(steps, student, onTestFinished);

  run(student, process.execPath, [path.join(PACKAGE_ROOT, 'node_modules/typescript/bin/tsc')]);
  expect(read('student/package-lock.json').match(/"(?:file:|\.\.)[^"]*"/g)).toEqual(
    Array(2).fill('"file:vendor/react-katas.tgz"'),
  );
  expect(existsSync(at('student/.github/workflows/katas.yml'))).toBe(true);
  for (const answers of ['solutions', 'examples'])
    expect(readdirSync(at('student/node_modules/react-katas'))).not.toContain(answers);

  // With no lockfile of ours, npm has put PostCSS's older nanoid where ours goes.
  const grade = ['run', 'grade', '--', 'toggle', '--browser', 'off', '--timeout', '60'];
  write(student, { 'exercises/toggle/App.tsx': `import 'nanoid';\n${SOLVED}` });
  npm(student, grade, 1);
  kata(student, ['install', 'nanoid']);
  npm(student, grade);
});
