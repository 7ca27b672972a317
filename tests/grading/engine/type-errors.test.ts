import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { workOf } from '../bundle/work-of.ts';

const engine = await createEngine({ jobs: 1 });
afterAll(() => engine.close());

test('gives each error with its place, under strict settings whatever the tsconfig says', async () => {
  const work = workOf({
    'App.tsx':
      "import { useState } from 'react';\nimport './util';\nexport default () => <p>{useState<string>(false)[0]}</p>;",
    'util.ts': 'export const same = (value) => value;',
    'unused.ts': 'export const count: number = "1";',
    'tsconfig.json': '{ "compilerOptions": { "strict": false } }',
  });
  expect(await engine.typeErrors(work)).toEqual([
    { file: 'App.tsx', line: 3, column: 43, code: 2345, message: expect.stringContaining("'boolean'") },
    {
      file: 'util.ts',
      line: 1,
      column: 22,
      code: 7006,
      message: "Parameter 'value' implicitly has an 'any' type.",
    },
  ]);
});

test('finds nothing in sheets, pictures, aliases, JavaScript and packages without types', async () => {
  const work = workOf({
    'src/App.tsx': `import styles from './a.module.css'; import logo from './logo.svg'; import { one } from '@/one'; import data from './data.json';
      import { Star } from 'lucide-react'; import other from 'some-package'; import { two } from './two.ts';
      export default () => <img className={styles.a} src={logo} alt={import.meta.env.VITE_A + one(data.a) + other + two}><Star /></img>;`,
    'src/a.module.css': '.a {}',
    'src/logo.svg': '<svg/>',
    'src/one.js': 'export const one = (a) => a;',
    'src/two.ts': 'export const two = 2;',
    'src/data.json': '{ "a": 1 }',
  });
  expect(await engine.typeErrors(work)).toEqual([]);
});

test.each([
  ['zustand', 'create'],
  ['react-router-dom', 'Link'],
  ['@reduxjs/toolkit', 'createSlice'],
  ['@tanstack/react-query', 'useQuery'],
  ['zod', 'z'],
  ['@radix-ui/react-slot', 'Slot'],
  ['@base-ui/react/dialog', 'Dialog'],
  ['cn', 'cn'],
  ['react-dom/client', 'createRoot'],
])('knows the types of %s', async (name, member) => {
  const work = workOf(`import { ${member} as it } from '${name}'; export const count: number = it;`);
  expect(await engine.typeErrors(work)).toMatchObject([{ code: 2322 }]);
});

test('checks extra files against the work, and keeps nothing of earlier work', async () => {
  const extra = { 'use.tsx': "import App from './App'; <App size={left} />;" };
  const app = 'export default (props: { size: number }) => null;';
  const declared = workOf(`declare global { const left: string } ${app}`);
  expect(await engine.typeErrors(declared, extra)).toMatchObject([{ file: 'use.tsx', code: 2322 }]);
  expect(await engine.typeErrors(workOf(app), extra)).toMatchObject([{ file: 'use.tsx', code: 2304 }]);
});

test('reads nothing from the disk', async () => {
  const file = path.join(PACKAGE_ROOT, 'solutions', 'toggle', 'App.tsx').replaceAll('\\', '/');
  const work = workOf(
    `import App from '${file}'; import B from '../..${file}'; export const counts: number[] = [App, B];`,
  );
  expect(await engine.typeErrors(work)).toMatchObject([{ code: 2307 }]);
});

test('says so when the code is too deep, and goes on working', async () => {
  const deep = workOf(`export default ${'['.repeat(50_000)}${']'.repeat(50_000)};`);
  expect(await engine.typeErrors(deep)).toEqual({ overLimit: expect.stringContaining('too deeply') });
  expect(await engine.typeErrors(workOf('export default 1;'))).toEqual([]);
});

test('is stopped at the time limit', async () => {
  const hasty = await createEngine({ jobs: 1, limits: { ...DEFAULT_LIMITS, checkSeconds: 1 } });
  const lines = Array.from(
    { length: 300 },
    (_, at) => `export const a${at}: \`${at}\${D}\${D}\${D}\${D}\` = '';`,
  );
  const work = workOf(`type D = 0|1|2|3|4|5|6|7|8|9|10|11|12|13|14|15|16;\n${lines.join('\n')}`);
  expect(await hasty.typeErrors(work).finally(() => hasty.close())).toEqual({
    overLimit: expect.stringContaining('--timeout'),
  });
});

test("a project that pins React 18 may write what React 18's types allow", async () => {
  const work = workOf(`import { useRef } from 'react';
    export default function App(props: JSX.IntrinsicElements['p']): JSX.Element {
      const seen = useRef<HTMLElement | null>();
      return <p {...props} ref={(element) => (seen.current = element)} />;
    }`);
  const pinning = (major) => ({ ...work, project: { ...work.project, pins: new Map([['react', major]]) } });
  expect(await engine.typeErrors(pinning(18))).toEqual([]);
  expect(await engine.typeErrors(pinning(19))).toHaveLength(3);
});
