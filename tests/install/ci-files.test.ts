import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { DEFAULT_SEED } from '../../src/grading/results/limits.ts';
import { Results } from '../../src/grading/results/schema.ts';
import { commit } from '../classroom/collect/repository.ts';
import { SOLUTION, STARTER } from '../grading/intake/hand-ins.ts';
import { scratch, write } from '../scratch.ts';

const template = (name) => path.join(PACKAGE_ROOT, 'templates', 'ci', name);
const json = (...parts) => JSON.parse(readFileSync(path.join(...parts), 'utf8'));
const KATA = `node "${path.join(PACKAGE_ROOT, 'scripts', 'kata.js')}"`;
const PACKAGE = JSON.stringify({ scripts: { kata: KATA, grade: `${KATA} grade toggle` } });
const RUN = { ASSIGNMENT: 'Week 1' };

/** GitLab's file starts with a document that declares its inputs. */
function yaml(name) {
  const documents = parseAllDocuments(readFileSync(template(name), 'utf8'));
  expect(documents.flatMap(({ errors }) => errors)).toEqual([]);
  return documents.at(-1)!.toJS();
}

function teachersRepository() {
  const dir = scratch({
    'package.json': PACKAGE,
    'course.yaml':
      'version: 1\nroster: roster.csv\nassignments: [{ name: Week 1, katas: toggle, points: 5 }]',
    'roster.csv': 'Name,Repository\nada,remote/ada\nbo,remote/gone\ncy,remote/cy',
  });
  commit(path.join(dir, 'remote', 'ada'), { '2020-01-01T00:00:00Z': { 'toggle/App.tsx': SOLUTION } });
  commit(path.join(dir, 'remote', 'cy'), {});
  return dir;
}

/** Runs steps as a runner does, with stand-ins for what installs software or needs root. Install scripts fail. */
function shell(cwd, stubs = {}) {
  const npm = execFileSync('sh', ['-c', 'command -v npm'], { encoding: 'utf8' }).trim();
  const scripts = {
    sudo: '',
    'apt-get': '',
    npm: `case $1 in ci | install) exec test "$2" = --ignore-scripts ;; esac; exec "${npm}" "$@"`,
    ...stubs,
  };
  const bin = scratch(
    Object.fromEntries(Object.entries(scripts).map(([name, body]) => [name, `#!/bin/sh\n${body}\n`])),
  );
  for (const name of Object.keys(scripts)) chmodSync(path.join(bin, name), 0o755);
  const PATH = `${bin}${path.delimiter}${process.env.PATH}`;
  return (steps, env = {}) =>
    spawnSync('bash', ['-e', '-c', steps.join('\n')], {
      cwd,
      env: { PATH, HOME: bin, ...env },
      encoding: 'utf8',
    });
}

const runSteps = ({ steps }) => steps.flatMap(({ run }) => run ?? []);

function expectWholeClass(dir) {
  const { seed, submissions } = Results.parse(json(dir, 'marks', 'results.json'));
  expect(seed).not.toBe(DEFAULT_SEED);
  expect(readFileSync(path.join(dir, 'course.marks.json'), 'utf8')).toContain(String(seed));
  expect(submissions.map(({ id, marks }) => [id, marks[0].points])).toEqual([
    ['ada', 5],
    ['bo', undefined],
    ['cy', 0],
  ]);
}

describe.skipIf(process.platform !== 'linux')('the ready CI files', () => {
  test("a student's workflow fails on a starter, with an annotation and a summary", () => {
    const dir = scratch({ 'package.json': PACKAGE, 'exercises/toggle/App.tsx': STARTER });
    const env = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: path.join(dir, 'summary.md') };
    const { status, stderr } = shell(dir)(runSteps(yaml('student-workflow.yml').jobs.grade), env);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^::(error|warning|notice)/m);
    expect(readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8')).toMatch(/toggle/i);
  });

  test('the GitHub matrix grades the whole class', () => {
    const dir = teachersRepository();
    const run = shell(dir);
    const { env: own, jobs } = yaml('github-class.yml');
    const env = { ...own, ...RUN };
    expect(run(runSteps(jobs.collect), env)).toMatchObject({ status: 0 });
    rmSync(path.join(dir, 'class'), { recursive: true });
    for (const SHARD of jobs.grade.strategy.matrix.shard) {
      expect(run(runSteps(jobs.grade), { ...env, SHARD, SANDBOX: 'auto' })).toMatchObject({ status: 0 });
    }
    expect(run(runSteps(jobs.merge), env)).toMatchObject({ status: 0 });
    expectWholeClass(dir);
  });

  test("GitLab's parallel jobs grade the whole class", () => {
    const dir = teachersRepository();
    const run = shell(dir);
    const { variables: own, default: every, collect, grade, merge } = yaml('gitlab-class.yml');
    const variables = { ...own, ...RUN, CI_SERVER_URL: 'https://example.com' };
    expect(run([...every.before_script, ...collect.script], variables)).toMatchObject({ status: 0 });
    for (let CI_NODE_INDEX = 1; CI_NODE_INDEX <= grade.parallel; CI_NODE_INDEX++) {
      const env = { ...variables, CI_NODE_INDEX, CI_NODE_TOTAL: grade.parallel };
      expect(run([...every.before_script, ...grade.script], env)).toMatchObject({ status: 0 });
    }
    expect(run([...every.before_script, ...merge.script], variables)).toMatchObject({ status: 0 });
    expectWholeClass(dir);
    expect(readFileSync(path.join(dir, merge.artifacts.reports.junit), 'utf8')).toContain('<testsuites');
  });

  test('the Gradescope autograder sets up, scores a lone file, and gives no score when the grader breaks', () => {
    // Node 20 has no --run.
    const node = `#!/bin/sh\nif [ "$1" = --run ]; then shift; exec npm run -s "$@"; fi; exec "${process.execPath}" "$@"`;
    const mirror = scratch({ 'node-v24/bin/node': node });
    chmodSync(path.join(mirror, 'node-v24', 'bin', 'node'), 0o755);
    const archive = 'node-v24.0.0-linux-x64.tar.gz';
    execFileSync('tar', ['-czf', archive, 'node-v24'], { cwd: mirror });
    const sum = createHash('sha256')
      .update(readFileSync(path.join(mirror, archive)))
      .digest('hex');
    write(mirror, { 'SHASUMS256.txt': `0  node-v24.0.0-linux-arm64.tar.gz\n${sum}  ${archive}\n` });
    const root = scratch({
      'source/package.json': PACKAGE,
      'submission/App.tsx': SOLUTION,
      'results/stdout': '',
    });
    const run = shell(root, {
      useradd: '',
      chown: '',
      runuser: 'shift 3; exec "$@"',
      curl: `file="${mirror}/\${2##*/}"; if [ "$3" = -O ]; then cp "$file" .; else cat "$file"; fi`,
    });
    const autograder = [`bash "${template('gradescope/run_autograder')}"`];

    expect(run([`bash "${template('gradescope/setup.sh')}"`], { AUTOGRADER_DIR: root })).toMatchObject({
      status: 0,
    });
    expect(existsSync(path.join(root, 'node', 'bin', 'node'))).toBe(true);
    expect(run(autograder, { AUTOGRADER_DIR: root, KATAS: 'toggle' })).toMatchObject({ status: 0 });
    const { tests, extra_data } = json(root, 'results', 'results.json');
    expect(new Set(tests.map(({ status }) => status))).toEqual(new Set(['passed']));
    expect(extra_data.seed).not.toBe(DEFAULT_SEED);

    expect(run(autograder, { AUTOGRADER_DIR: root, KATAS: 'no-such-kata' })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('The grader gave no score'),
    });
    expect(existsSync(path.join(root, 'results', 'results.json'))).toBe(false);
  });
});
