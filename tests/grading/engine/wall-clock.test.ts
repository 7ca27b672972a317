import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { Basis } from '../../../src/grading/bundle/basis.ts';
import { Stalled } from '../../../src/grading/bundle/stalled.ts';
import { askWorker } from '../../../src/grading/engine/ask-worker.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { timeLimit } from '../../../src/grading/engine/time-limit.ts';
import { WorkerLost } from '../../../src/grading/engine/contained-worker.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { workOf } from '../bundle/work-of.ts';
import { probeApp, probeKata } from './probe-kata.ts';

const kata = probeKata(`import { check } from 'react-katas/kit';
check('opens', async ({ open }) => {
  let answer;
  const page = await open({ props: { onWord: (given) => (answer = given) } });
  await page.press(page.get('button'));
  await answer;
});
check('reports', async ({ open }) => void (await open()));`);
const limits = { ...DEFAULT_LIMITS, checkSeconds: 1.5 };
const engine = await createEngine({ jobs: 1, sandbox: 'off', limits });
afterAll(async () => {
  await engine.close();
  rmSync(kata.paths.root, { recursive: true });
});

async function grade(code) {
  const basis = new Basis();
  const result = await engine.grade({ kata, work: workOf(probeApp(code)), seed: 1, basis });
  return { ...result, isRepeatable: basis.isRepeatable };
}

test.each([
  ['loops', (at) => ({ cpuSeconds: at, isWaiting: false }), ['time', 11]],
  ['loops on a busy machine', (at) => ({ cpuSeconds: at / 4, isWaiting: false }), ['time', 41]],
  ['is starved', (at) => ({ cpuSeconds: at / 10, isWaiting: false }), ['stalled', 60]],
  ['is paused', () => ({ cpuSeconds: 1, isWaiting: false }), ['stalled', 60]],
  ['waits', () => ({ cpuSeconds: 1, isWaiting: true }), ['hung', 20]],
  ['wakes only to wait again', (at) => ({ cpuSeconds: at / 100, isWaiting: true }), ['hung', 20]],
  ['waits, with no state told', () => ({ cpuSeconds: 1 }), ['hung', 20]],
  ['is starved, with no state told', (at) => ({ cpuSeconds: Math.floor(at / 10) }), ['stalled', 60]],
  [
    'is starved, and at times unread',
    (at) => (at % 15 ? { cpuSeconds: at / 10 } : undefined),
    ['stalled', 60],
  ],
  ['cannot be read', () => undefined, ['hung', 20]],
])('a worker that %s', (_, usageAt, [reason, second]) => {
  const overrunAt = timeLimit(10);
  const seen = Array.from({ length: 60 }, (__, at) => overrunAt(usageAt(at + 1), 1));
  expect(seen.find(Boolean)).toBe(reason);
  // The first reading's share of processor time depends on how often this system is asked.
  expect(Math.abs(seen.findIndex(Boolean) + 1 - second)).toBeLessThanOrEqual(2);
});

/** Asks new workers that are lost for these reasons in turn, and then one that answers. */
async function askAfter(reasons) {
  const [left, basis] = [[...reasons], new Basis()];
  const ask = async () => (left.length > 0 ? Promise.reject(new WorkerLost(left.shift())) : 'answer');
  return [await askWorker(() => ({ isUsed: false }), ask, { basis }), basis.isRepeatable];
}

test.each([
  [['stalled'], 'answer', true],
  [['hung'], 'answer', true],
  [['stalled', 'hung'], 'answer', true],
  [['stalled', 'time'], 'time', true],
  [['hung', 'hung'], 'hung', false],
  [['died'], 'died', false],
])('after %j the outcome is %s, and may be saved: %s', async (reasons, outcome, isRepeatable) => {
  expect(await askAfter(reasons)).toEqual([outcome, isRepeatable]);
});

test('a second stall is our doubt, with the next step', async () => {
  const asked = askAfter(['stalled', 'stalled']);
  await expect(asked).rejects.toThrow(Stalled);
  await expect(asked).rejects.toThrow('Grade again');
});

test.runIf(process.platform === 'linux')('right work passes though its worker is paused', async () => {
  await grade();
  const worker = execFileSync('pgrep', ['-P', String(process.pid), '-f', String.raw`\.v8$`]);
  process.kill(Number(worker), 'SIGSTOP');
  expect(await grade()).toMatchObject({ status: 'passed', isRepeatable: true });
});

test('work that hangs is told so, in a verdict that is not to be saved', async () => {
  expect(await grade({ press: 'onWord(new Promise(() => {}))' })).toMatchObject({
    status: 'aborted',
    message: expect.stringContaining('gave no answer in 3 s, twice'),
    isRepeatable: false,
  });
});
