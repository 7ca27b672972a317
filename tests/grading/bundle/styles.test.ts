import { rmSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { probeApp, probeKata } from '../engine/probe-kata.ts';
import { app } from '../kit/try-check.ts';
import { main, pins, shownBy, viteProject } from './vite-project.ts';

const kata = probeKata();
const engine = await createEngine({ jobs: 1, limits: { ...DEFAULT_LIMITS, checkSeconds: 5 } });
const shown = (files) => shownBy(viteProject(files), {}, engine.builder);
const grade = (files) =>
  engine.grade({ kata, work: viteProject({ 'src/App.jsx': probeApp(), ...files }), seed: 1 });
const withSheet = (name, text) => ({ 'src/main.jsx': main(`import './${name}';`), [`src/${name}`]: text });
const TAILWIND = {
  3: {
    ...withSheet('index.css', '@tailwind base; @tailwind components; @tailwind utilities;'),
    'package.json': pins({ tailwindcss: '^3.4' }),
  },
  4: withSheet('index.css', '@import "tailwindcss";'),
};

afterAll(async () => {
  await engine.close();
  rmSync(kata.paths.root, { recursive: true });
});

test.each([3, 4])("Tailwind %i's variants decide what shows", async (major) => {
  const source = app(`return <div className="group" data-open="yes">
    <p className="hidden">h1</p><p className="md:hidden">h2</p><p className="hidden md:block">s1</p><p className="2xl:hidden">s2</p>
    <input className="peer" required /><p className="invisible peer-invalid:visible">s3</p><p className="hidden peer-checked:block">h3</p>
    <p className="group-data-[open=yes]:hidden">h4</p><p className="hidden group-hover:block">h5</p>
    <p data-state="off" className="data-[state=off]:hidden">h6</p><p aria-busy="false" className="aria-[busy=true]:hidden">s4</p>
    <p className="dark:hidden sr-only">s5</p><p className="hidden group-has-[input]:block">s6</p>
  </div>`);
  expect(await shown({ ...TAILWIND[major], 'src/App.jsx': source })).toBe('s1 s2 s3 s4 s5 s6');
});

test("shadcn/ui's variants read the states of both Radix and Base UI", async () => {
  const source = app(`return <>
    <p data-state="closed" className="data-closed:hidden">h1</p><p data-closed="" className="data-closed:hidden">h2</p>
    <p data-active="false" className="data-active:hidden">s1</p><p data-orientation="vertical" className="data-vertical:hidden">h3</p>
    <p data-disabled="" className="data-disabled:hidden">h4</p><p data-disabled="false" className="data-disabled:hidden">s2</p>
    <p data-selected="true" className="data-selected:hidden">h5</p><p data-selected="false" className="data-selected:hidden">s3</p>
    <div data-open="" className="group"><p className="group-data-open:hidden">h6</p></div>
  </>`);
  const sheet = withSheet('index.css', '@import "tailwindcss"; @import "shadcn/tailwind.css";');
  expect(await shown({ ...sheet, 'src/App.jsx': source })).toBe('s1 s2 s3');
});

test.each([
  [
    3,
    {
      'tailwind.config.js': `module.exports = { content: ['./src/**/*.jsx'], theme: { screens: { wide: '900px' } },
    plugins: [require('tailwindcss-animate'), ({ addUtilities }) => addUtilities({ '.gone': { display: 'none' } })] };`,
    },
  ],
  [
    4,
    {
      'src/index.css':
        '@import "tailwindcss"; @import "tw-animate-css"; @plugin "./gone.js"; @theme { --breakpoint-wide: 900px; }',
      'src/gone.js': "export default ({ addUtilities }) => addUtilities({ '.gone': { display: 'none' } });",
    },
  ],
])("Tailwind %i follows the project's theme and plugins", async (major, files) => {
  const source = app('return <><p className="wide:hidden">h1</p><p className="gone">h2</p>s1</>');
  expect(await shown({ ...TAILWIND[major], ...files, 'src/App.jsx': source })).toBe('s1');
});

test('Sass, its partials and its modules are compiled', async () => {
  const files = {
    'src/_tools.scss': '@use "sass:math"; @mixin gone { display: none; width: math.div(4px, 2); }',
    'src/a.module.scss': '@use "tools"; .box { &-off { @include tools.gone; } }',
    'src/b.sass': '@import tools\n.off\n  @include gone',
    'src/App.jsx': app(
      `return <><p className={styles['box-off']}>h1</p><p className="off">h2</p>s1</>`,
      "import styles from './a.module.scss'; import './b.sass';",
    ),
  };
  expect(await shown(files)).toBe('s1');
});

test('a mistake in Sass is told with its line', async () => {
  expect(await grade(withSheet('a.scss', 'p {\n  color: $nothing;\n}'))).toMatchObject({
    status: 'invalid',
    message: expect.stringContaining('Undefined variable'),
    location: { file: 'src/a.scss', line: 2 },
  });
});

describe("a stranger's styles", () => {
  test.each([
    ['Sass', withSheet('a.scss', '@while true { $a: 1; }')],
    ['Tailwind 3', { ...TAILWIND[3], 'tailwind.config.js': 'for (;;);' }],
  ])('that loop in %s are stopped', async (tool, files) => {
    const result = await grade(files);
    expect([result.status, result.message]).toEqual([
      'aborted',
      expect.stringMatching(`^${tool}.*--timeout`),
    ]);
  });

  test.each([
    ['a.scss', `@use ${JSON.stringify(`${PACKAGE_ROOT}/src/reports/html/theme.css`)};`],
    ['a.css', '@import "tailwindcss"; @import "tailwindcss/../../src/reports/html/theme.css";'],
  ])('read nothing outside the hand-in (%s)', async (name, text) => {
    expect((await grade(withSheet(name, text))).status).toBe('invalid');
  });

  test('find nothing of Node in a Tailwind config, which is then ignored with a note', async () => {
    const config = "module.exports = JSON.parse(require('fs').readFileSync('package.json'));";
    expect(await grade({ ...TAILWIND[3], 'tailwind.config.js': config })).toMatchObject({
      status: 'passed',
      notes: expect.arrayContaining([expect.stringContaining("Tailwind's config was ignored")]),
    });
  });
});

test('no value of .env is copied into a result', async () => {
  const result = await grade({
    '.env': 'VITE_KEY=made up/key-123',
    'src/App.jsx': probeApp({
      top: "const key = import.meta.env.VITE_KEY; console.log(key); fetch('/a?key=' + encodeURIComponent(key));",
      press: 'onWord?.({ word: key })',
    }),
  });
  expect(JSON.stringify(result)).not.toContain('key-123');
  expect(result.checks[1].message).toMatch(/\$VITE_KEY.*key=\$VITE_KEY/);
});
