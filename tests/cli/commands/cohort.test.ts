import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { CACHE_FOLDER } from '../../../src/classroom/result-cache.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { Results } from '../../../src/grading/results/schema.ts';
import { copyOf } from '../../../src/workspace/file-set.ts';
import { SOLUTION } from '../../grading/intake/hand-ins.ts';
import { scratch, write } from '../../scratch.ts';
import { BIN, ENV, runKata } from './run-kata.ts';

const resultsIn = (dir) =>
  Results.parse(JSON.parse(readFileSync(path.join(dir, 'marks', 'results.json'), 'utf8')));

test('the example class is graded as its README says', () => {
  const dir = scratch();
  const [cohort, roster] = ['cohort', 'roster.csv'].map((name) => path.join(PACKAGE_ROOT, 'examples', name));
  expect(
    runKata(dir, 'cohort', cohort, '--roster', roster, '--katas', 'toggle', '--out', 'marks'),
  ).toMatchObject({ status: 0 });
  const statuses = resultsIn(dir).submissions.map(({ id, katas }) => [id, katas[0].status]);
  expect(Object.fromEntries(statuses)).toEqual({
    ada: 'passed',
    bo: 'failed',
    cy: 'passed',
    dee: 'invalid',
    eli: 'failed',
    fay: 'missing',
  });
  expect(readdirSync(path.join(dir, 'marks'))).toEqual(
    expect.arrayContaining(['gradebook.csv', 'index.html']),
  );
});

test("the example course goes from Canvas's download to its import file", () => {
  const dir = scratch(Object.fromEntries(copyOf(path.join(PACKAGE_ROOT, 'examples', 'course'), '.')));
  const args = ['cohort', 'week-1', '--course', 'course.yaml', '--assignment', 'Week 1', '--out', 'marks'];
  expect(runKata(dir, ...args)).toMatchObject({ status: 0 });
  const [headings, , ...rows] = readFileSync(path.join(dir, 'marks', 'canvas.csv'), 'utf8')
    .trim()
    .split('\r\n');
  expect(headings).toMatch(/Section,Week 1: Toggle \(5501\)$/);
  const marks = Object.fromEntries(rows.map((row) => row.split(',')).map((cells) => [cells[4], cells[6]]));
  expect(marks).toEqual({ ada: '10', bo: '1.25', cy: '8', eli: '9', fay: '0', gus: 'EX' });
  const pages = unzipSync(readFileSync(path.join(dir, 'marks', 'feedback-canvas.zip')));
  const page = Buffer.from(pages['samplebo_4822_9002_feedback.html']).toString();
  expect(page).toMatch(/Press the button twice and watch.*setShown\(true\)/s);
  expect(page).not.toMatch(/Ada|Seed|<script/);
});

test('a run in which nothing could be graded exits 2, and one with no sandbox says so', () => {
  const dir = scratch({ 'class/ada/.git': '', 'class/bo/.git': '' });
  const args = ['cohort', 'class', '--katas', 'toggle', '--out', 'marks', '--sandbox', 'off'];
  expect(runKata(dir, ...args)).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('graded without bubblewrap'),
    stderr: expect.stringMatching(/Nothing at all could be graded.*git clone/s),
  });
  expect(readFileSync(path.join(dir, 'marks', 'index.html'), 'utf8')).toContain('graded without bubblewrap');
});

test('a run that is killed resumes where it stopped', async () => {
  const students = Array.from({ length: 8 }, (_, n) => [`class/s${n}/toggle/App.tsx`, `${SOLUTION}// ${n}`]);
  const dir = scratch(Object.fromEntries(students));
  const args = ['cohort', 'class', '--out', 'marks', '--jobs', '1'];
  const child = spawn(process.execPath, [BIN, ...args], { cwd: dir, env: ENV, stdio: 'ignore' });
  const exit = once(child, 'exit');
  const saved = () => readdirSync(path.join(dir, 'marks', CACHE_FOLDER)).length;
  await vi.waitFor(() => expect(saved()).toBeGreaterThan(1), { timeout: 100_000, interval: 5 });
  child.kill('SIGKILL');
  await exit;

  expect(runKata(dir, ...args)).toMatchObject({ status: 0, stderr: expect.stringMatching(/[1-8] reused/) });
  expect(resultsIn(dir).submissions.map(({ katas }) => katas[0].status)).toEqual(Array(8).fill('passed'));
});

const json = (...parts) => JSON.parse(readFileSync(path.join(...parts), 'utf8'));
const pagesIn = (dir, zip) =>
  Object.entries(unzipSync(readFileSync(path.join(dir, 'marks', zip)))).map(([name, page]) => [
    name,
    Buffer.from(page).toString(),
  ]);
const TEAM_COURSE =
  'version: 1\nroster: r.csv\nadjustments: a.csv\nassignments: [{ name: A, katas: toggle, points: 10 }]';

test.each([
  [
    'canvas',
    'reds_1_901_App.tsx',
    'Student,ID,SIS Login ID,Group\nAda Quill,1,ada,Reds\nBo,2,bo,Reds',
    /_1_901_/,
  ],
  [
    'moodle',
    'Reds_77_assignsubmission_file/App.tsx',
    'Identifier,Full name,Group,Grade\nParticipant 1,Ada Quill,Reds,\nParticipant 2,Bo,Reds,',
    /^Reds_77_/,
  ],
])("what %s gives a whole group holds nothing of one member's", (lms, upload, roster, name) => {
  const dir = scratch({ [`in/${upload}`]: SOLUTION, 'r.csv': roster, 'course.yaml': TEAM_COURSE });
  const pagesWith = (adjustments) => {
    write(dir, { 'a.csv': `Student,Mark,Comment\n${adjustments}` });
    runKata(dir, 'cohort', 'in', '--course', 'course.yaml', '--out', 'marks');
    return pagesIn(dir, `feedback-${lms}.zip`);
  };
  expect(pagesWith('Ada Quill,6.25,A private word')).toEqual([
    [expect.stringMatching(name), expect.not.stringMatching(/private word|6\.25|Ada Quill/)],
  ]);
  expect(pagesWith('Reds,6.25,For you all')[0][1]).toMatch(/6\.25 of 10.*For you all/s);
});

test("shards of a late upload merge with the record, and with the earlier run's code", () => {
  const dir = scratch({
    'all/ada/App.tsx': `${SOLUTION}// by ada`,
    'late/bo/App.tsx': SOLUTION,
    'r.csv': 'Name\nada\nbo',
    'a.csv': 'Student',
    'course.yaml': TEAM_COURSE,
  });
  runKata(dir, 'cohort', 'all', '--course', 'course.yaml', '--out', 'first');
  const { seed } = json(dir, 'first', 'results.json');
  expect(seed).toBeGreaterThan(1);
  for (const index of [1, 2])
    runKata(dir, 'cohort', 'late', '--course', 'course.yaml', '--shard', `${index}/2`, '--out', `s${index}`);
  expect(runKata(dir, 'merge', 's1', 's2', '--out', 'marks').stdout).toMatch(/bo, A: from 0 to 10/);
  expect(json(dir, 'marks', 'results.json').submissions.map(({ marks }) => marks[0].points)).toEqual([
    10, 10,
  ]);
  expect(json(dir, 'marks', 'results.json').seed).toBe(seed);
  expect(readFileSync(path.join(dir, 'marks', 'feedback', 'ada.html'), 'utf8')).toContain('// by ada');
});

test('with no course file, a late upload of one kata leaves the others and their results in place', () => {
  const counter = readFileSync(path.join(PACKAGE_ROOT, 'solutions', 'counter-with-step', 'App.tsx'));
  const dir = scratch({
    'all/ada/toggle/App.tsx': SOLUTION,
    'all/ada/counter-with-step/App.tsx': counter,
    'late/bo/toggle/App.tsx': SOLUTION,
    'r.csv': 'Username\nada\nbo',
  });
  runKata(dir, 'cohort', 'all', '--roster', 'r.csv', '--out', 'marks');
  // As an earlier release left the folder.
  rmSync(path.join(dir, 'marks', 'kata-marks.json'));
  runKata(dir, 'cohort', 'late', '--roster', 'r.csv', '--out', 'marks');
  expect(readFileSync(path.join(dir, 'marks', 'moodle.csv'), 'utf8')).toMatch(
    /ada,8,16,100\r\nbo,bo,8,0,33.33/,
  );
});

test('a replay is on the page after a run, a rerun, a merge and a late upload, and in no other file', () => {
  const dir = scratch({
    'all/ada/App.tsx': SOLUTION.replace('setShown(!shown)', 'setShown(true)'),
    'all/bo/App.tsx': SOLUTION,
    'late/bo/App.tsx': `${SOLUTION}// late`,
    'r.csv': 'Name\nada\nbo',
    'a.csv': 'Student',
    'course.yaml': TEAM_COURSE,
  });
  const cohort = (from, ...args) => runKata(dir, 'cohort', from, '--course', 'course.yaml', ...args);
  const read = (...parts) => readFileSync(path.join(dir, ...parts), 'utf8');
  cohort('all', '--out', 'one');
  const page = read('one', 'feedback', 'ada.html');
  expect(page).toMatch(/Before step 2 of 3: pressed[^]*button data-kata-used/);
  for (const file of ['one/results.json', 'one/feedback/ada.md', 'course.marks.json'])
    expect(read(file)).not.toContain('data-kata-used');

  expect(cohort('all', '--out', 'one').stderr).toContain('0 graded');
  for (const index of [1, 2]) cohort('all', '--shard', `${index}/2`, '--out', `s${index}`);
  runKata(dir, 'merge', 's1', 's2', '--out', 'merged');
  cohort('late', '--out', 'later');
  for (const out of ['one', 'merged', 'later']) expect(read(out, 'feedback', 'ada.html')).toBe(page);
});
