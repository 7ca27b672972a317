import { rmSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { workOf } from '../bundle/work-of.ts';
import { probeApp, probeKata } from './probe-kata.ts';

const kata = probeKata();
const broken = probeKata("import './nowhere.ts';");
const throwing = probeKata(`import { check } from 'react-katas/kit';
check('opens', async ({ open }) => {
  (await open()).all('link')[0].click();
});
check('reports', async ({ open }) => void (await open()));`);
const engine = await createEngine({ jobs: 1 });
const grade = (files: Parameters<typeof workOf>[0], seed = 1) =>
  engine.grade({ kata, work: workOf(files), seed });

afterAll(async () => {
  await engine.close();
  for (const { paths } of [kata, broken, throwing]) rmSync(paths.root, { recursive: true });
});

test("a crash gives the student's file, line and code", async () => {
  const { checks } = await grade({
    'App.tsx': probeApp({ top: "import { boom } from './lib/café';", press: 'boom()' }),
    'lib/café.js': 'export function boom() {\n  return [].first.name;\n}',
  });
  expect(checks[0]!.failure).toMatchObject({
    steps: ['opened the page', 'pressed "Go"'],
    saw: expect.stringContaining("reading 'name'"),
    location: { file: 'lib/café.js', line: 2, frame: expect.stringContaining('[].first.name') },
  });
});

test('an error that React throws has a cause, and blames no line', async () => {
  const { checks } = await grade(probeApp({ render: 'const [n, set] = useState(0); set(n + 1);' }));
  expect(checks[0]!.failure).toMatchObject({
    saw: expect.stringContaining('Too many re-renders'),
    cause: expect.stringContaining('while the component renders'),
  });
  expect(checks[0]!.failure!.location).toBeUndefined();
});

test.each([
  ['const App = () => null;', /exports no component/],
  ['export const A = () => null, B = () => null;', /several components \(A, B\)/],
  ['export default <p />;', /not a component/],
  ["const name = ['node', 'fs'].join(':'); require(name); export default () => null;", /"node:fs"/],
])('%s is invalid, with the cause', async (source, message) => {
  expect(await grade(source)).toMatchObject({ status: 'invalid', message: expect.stringMatching(message) });
});

test("console output stays with its check, and React's warnings become advice", async () => {
  const result = await grade(`export const Only = ({ word, onWord }) =>
    [<button onClick={() => { console.log('pressed', Boolean(word)); onWord?.({ word }); }} />];`);
  expect(result.checks.map((check) => check.console)).toEqual([['pressed false'], ['pressed true']]);
  expect(result).toMatchObject({ status: 'passed', advice: [expect.stringContaining('without a key')] });
});

test('the same seed gives the same result, and another gives other data', async () => {
  const source = probeApp({ press: 'onWord?.({ word: Math.random() + Date.now() })' });
  const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => grade(source, seed)));
  expect(again).toEqual(first);
  expect(other!.checks[1]!.failure!.expected).not.toBe(first!.checks[1]!.failure!.expected);
});

test("a grader that does not build is the grader's fault, and names no machine path", async () => {
  const { status, message } = await engine.grade({ kata: broken, work: workOf(probeApp()), seed: 1 });
  expect([status, message]).toEqual([
    'error',
    expect.stringContaining('graders/probe/grader.test.tsx, line 1'),
  ]);
  expect(message).not.toContain(broken.paths.root);
});

test("a grader's own error gives its line", async () => {
  expect(await engine.grade({ kata: throwing, work: workOf(probeApp()), seed: 1 })).toMatchObject({
    status: 'error',
    message: expect.stringMatching(/reading 'click'.*grader\.test\.tsx, line 3/s),
  });
});

test('workers that share a kata give the result of one worker', async () => {
  const shared = await createEngine({ jobs: 2 });
  const source = probeApp({ top: "console.log('x'.repeat(40_000));", press: '' });
  const result = await shared.grade({ kata, work: workOf(source), seed: 1 }).finally(() => shared.close());
  expect(result.checks[1]!.console!.at(-1)).toContain('--max-output');
  expect(result).toEqual(await grade(source));
});
