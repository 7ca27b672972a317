// The second promise: what users stored with a release opens whole in every later one.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readSavedCode } from '../../src/classroom/sources.ts';
import { openSession } from '../../src/interview/session.ts';
import { openProgress } from '../../src/student/progress/progress.ts';
import { readWorkspaceFile } from '../../src/workspace/workspace-file.ts';
import { runKata } from '../cli/commands/run-kata.ts';
import { scratch, write } from '../scratch.ts';
import { copyOfReleased, released } from './release.ts';

const text = (...parts) => readFileSync(path.join(...parts), 'utf8');
const json = (...parts) => JSON.parse(text(...parts));

test('a workspace keeps its katas, passes, hints, revealed solutions and place', () => {
  const workspace = copyOfReleased('workspace');
  write(workspace, { '.kata/progress.json': text(released('workspace/progress.json')) });
  const { status, stdout, stderr } = runKata(workspace, 'list', '--json', '--jobs', '1');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(JSON.parse(stdout).find(({ id }) => id === 'toggle')).toMatchObject({
    title: 'Toggle',
    track: 'core',
    level: 'junior',
    minutes: 10,
    status: 'passed',
  });

  const progress = openProgress(workspace);
  progress.update('stopwatch', { revealed: true });
  expect(progress.current()).toBe('counter-with-step');
  expect(progress.of('toggle')).toMatchObject({ passed: true, revealed: true });
  expect(progress.of('counter-with-step')).toMatchObject({
    passed: false,
    revealed: true,
    hints: { 'starts-at-zero': 2 },
  });
  expect(readWorkspaceFile(workspace).katas).toEqual(['toggle', 'counter-with-step']);
});

test('shards merge with every result, student and file of code', async () => {
  const cwd = copyOfReleased('shards');
  expect(runKata(cwd, 'merge', '1', '2', '--out', 'marks')).toMatchObject({ status: 0 });
  const shards = ['1', '2'].map((name) => json(released('shards'), name, 'results.json'));
  const submissions = shards.flatMap((shard) => shard.submissions).sort((a, b) => a.id.localeCompare(b.id));
  expect(submissions.map(({ katas }) => katas[0].status)).toEqual(['passed', 'failed', 'invalid', 'missing']);
  const { seed, limits, containment } = shards[0];
  expect(json(cwd, 'marks', 'results.json')).toMatchObject({ seed, limits, containment, submissions });
  expect(text(cwd, 'marks', 'gradebook.csv')).toMatch(/Ada Sample.*,7\b/);
  const codeOf = async (id) => (await readSavedCode([path.join(cwd, 'marks')], id))[0].text;
  expect(await codeOf('ada')).toContain('setOpen(!isOpen)');
  expect(await codeOf('bo')).toContain('setOpen(true)');
});

test('a hand-in is reviewed with its terms, its timeline and its files at the deadline', () => {
  const cwd = scratch();
  const args = [
    'interview',
    'review',
    released('hand-in.zip'),
    '--out',
    'card',
    '--seed',
    '7',
    '--jobs',
    '1',
  ];
  expect(runKata(cwd, ...args)).toMatchObject({ status: 0 });
  const card = text(cwd, 'card', 'scorecard.md');
  expect(card).toContain('1 task in 1 minute');
  expect(card).toContain("the hand-in's own claim");
  expect(card).toContain('| Total | ✗ 1/8 | ✓ 8/8 |');
  expect(card).toMatch(/0\/2 at 1 s.*1\/2 at 11 s.*2\/2 at 1 min 12 s/);
});

test("a pack's clock runs on from its record", () => {
  const pack = scratch(unzipSync(readFileSync(released('hand-in.zip'))));
  const [start] = text(pack, 'record', 'timeline.jsonl').split('\n');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(JSON.parse(start).at) + 20_000 });
  onTestFinished(() => void vi.useRealTimers());
  expect(openSession(pack).statusLine()).toContain('0:40 left of 1:00');
});
