import { afterAll, expect, test } from 'vitest';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { workOf } from '../bundle/work-of.ts';
import { probeKata } from '../engine/probe-kata.ts';

const engine = await createEngine({ jobs: 1 });
afterAll(() => engine.close());

const unmarked = probeKata(`import { check } from 'react-katas/kit';
check('opens', async ({ types }) => types.expectUses({ setUp: "import App from 'work'", accepts: { 'a number': '<App size={1} />' }, refuses: { 'a text': '<App size="1" />' } }));
check('reports', async ({ types }) => types.expectNoErrors());`);
const kata = { ...unmarked, checks: unmarked.checks.map((check) => ({ ...check, compiles: true })) };
const grade = (code, graded = kata) => engine.grade({ kata: graded, work: workOf(code), seed: 1 });

test.each([
  [
    'export default (props: any) => null;',
    'Expected the compiler to refuse a text: `<App size="1" />`. Saw no error.',
  ],
  [
    'export default (props: { size: string }) => null;',
    "Saw error TS2322: Type 'number' is not assignable to type 'string'.",
  ],
  ['export const App = (props: { size: number }) => null;', 'Expected the exports that the brief names.'],
])('%s is told what is wrong', async (code, message) => {
  expect((await grade(code)).checks[0]).toMatchObject({
    status: 'failed',
    message: expect.stringContaining(message),
  });
});

test.each([
  '// @ts-nocheck',
  '// @TS-NOCHECK',
  '// @ts-ignore',
  '/* @ts-expect-error */',
  '/// <reference no-default-lib="true"/>',
])('%s silences nothing', async (comment) => {
  const { checks } = await grade(
    `${comment}\nconst wrong: number = '';\nexport default (props: { size: number }) => null;`,
  );
  expect(checks).toMatchObject([
    { status: 'passed' },
    { status: 'failed', message: expect.stringContaining('App.tsx, line 2') },
  ]);
});

test('an error that costs points is not also given as advice', async () => {
  const code =
    "export const wrong: number = ''; export default (props: { size: number }) => <p>{props.size}</p>;";
  const { advice = [] } = await engine.advise({ kata, work: workOf(code) }, await grade(code));
  expect(advice.join()).not.toContain('TypeScript says');
});

test('an author who leaves out "compiles" is told so', async () => {
  expect(await grade('export default () => null;', unmarked)).toMatchObject({
    status: 'error',
    message: expect.stringContaining('"compiles": true'),
  });
});
