import { rmSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { workOf } from '../bundle/work-of.ts';
import { probeApp, probeKata } from './probe-kata.ts';

const kata = probeKata();
const quick = await createEngine({ jobs: 1, limits: { ...DEFAULT_LIMITS, checkSeconds: 1.5 } });
const roomy = await createEngine({ jobs: 1, limits: { ...DEFAULT_LIMITS, checkSeconds: 60 } });
const grade = (source: string, engine = roomy, signal?: AbortSignal) =>
  engine.grade({ kata, work: workOf(source), seed: 1, signal });

afterAll(async () => {
  await Promise.all([quick.close(), roomy.close()]);
  rmSync(kata.paths.root, { recursive: true });
});

test.each([
  ['at import', { top: 'while (true);' }],
  ['in a handler', { press: 'for (;;);' }],
  ['through promises', { render: 'useEffect(() => { (async () => { for (;;) await 0; })(); }, []);' }],
])('an endless loop %s stops that kata at its first check', async (_, code) => {
  const result = await grade(probeApp(code), quick);
  expect(result).toMatchObject({
    status: 'aborted',
    score: 0,
    message: expect.stringContaining('--timeout'),
  });
  expect(result.checks.map(({ status }) => status)).toEqual(['skipped', 'skipped']);
});

test.each([
  ['on the heap', 'const all = []; for (;;) all.push(new Array(1e6).fill(1.5));'],
  ['in buffers', 'const all = []; for (;;) all.push(new Uint8Array(2e7).fill(1));'],
  [
    'in buffers that are never touched',
    'globalThis.all = Array.from({ length: 8 }, () => new ArrayBuffer(1e8));',
  ],
])('running out of memory %s stops that kata, and the next is graded', async (_, top) => {
  const [greedy, next] = await Promise.all([grade(probeApp({ top })), grade(probeApp())]);
  expect(greedy).toMatchObject({ status: 'aborted', message: expect.stringContaining('--max-memory') });
  expect(next.status).toBe('passed');
});

test('timers that never stop are no fault', async () => {
  const render =
    'const [, tick] = useState(0); useEffect(() => void setInterval(() => tick((n) => n + 1)), []);';
  expect((await grade(probeApp({ render }))).status).toBe('passed');
});

test('endless requests fail in plain words', async () => {
  const top =
    "const ask = () => fetch('https://jsonplaceholder.typicode.com/posts').then(() => [ask(), ask()]); ask();";
  expect((await grade(probeApp({ top }))).checks[0]!.message).toContain(
    'requests with nothing to prompt them',
  );
});

test('a flood of output is cut at the limit, and changes no mark', async () => {
  const result = await grade(probeApp({ top: "for (let i = 0; i < 1e6; i++) console.log('line', i);" }));
  const lines = result.checks.flatMap((check) => check.console ?? []);
  expect(result.status).toBe('passed');
  expect(lines.join('\n').length).toBeLessThan(65 * 1024);
  expect([lines[0], lines.at(-1)]).toEqual(['line 0', expect.stringContaining('--max-output')]);
});

test('a job that is stuck can be cancelled', async () => {
  await expect(grade(probeApp({ top: 'while (true);' }), roomy, AbortSignal.timeout(300))).rejects.toThrow(
    /abort/,
  );
  expect((await grade(probeApp())).status).toBe('passed');
});
