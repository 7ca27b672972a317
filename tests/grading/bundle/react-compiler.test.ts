import { rmSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { buildProgram } from '../../../src/grading/bundle/build-program.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { probeApp, probeKata } from '../engine/probe-kata.ts';
import { main, pins, shownBy, viteProject } from './vite-project.ts';
import { BUILDER } from './work-of.ts';

const NAME = "'babel-plugin-react-compiler'";
const vite = (plugins, top = '') => ({
  'vite.config.ts': `import viteReact, { reactCompilerPreset } from '@vitejs/plugin-react';
    import babel from '@rolldown/plugin-babel'; import { defineConfig } from 'vite';
    ${top}
    export default defineConfig(({ mode }) => ({ plugins: ${plugins} }));`,
});
const ON = vite('[viteReact({ compiler: true })]');
const BABELRC = { '.babelrc': '{ "plugins": ["react-compiler"] }' };
const plugin = (range) => ({ 'package.json': pins({ '@vitejs/plugin-react': range }) });

describe('the settings', () => {
  test.each([
    ['infer', ON],
    ['annotation', vite("[viteReact({ compiler: { compilationMode: 'annotation' } })]")],
    ['infer', vite('[viteReact(), babel({ presets: [reactCompilerPreset()] })]')],
    [
      'all',
      vite('[babel({ presets: [own] })]', "const own = reactCompilerPreset({ compilationMode: 'all' });"),
    ],
    ['infer', { ...vite(`[viteReact({ babel: { plugins: [${NAME}] } })]`), ...plugin('^5') }],
    ['infer', vite(`[viteReact({ babel: { plugins: [[${NAME}]] } }), mode && other()].filter(Boolean)`)],
    [
      'annotation',
      vite(
        `[...[viteReact({ babel: { plugins: [[${NAME}, options]] } })]]`,
        "const options = { compilationMode: 'annotation', target: '18' };",
      ),
    ],
    ['infer', vite('[viteReact({ babel: { plugins: [[it, {}]] } })]', `import it from ${NAME};`)],
    ['infer', vite(`[own({ babelConfig: { plugins: [${NAME}] } })]`, "import own from 'vite-plugin-babel';")],
    ['infer', { ...vite('[viteReact({ babel: { babelrc: true } })]'), ...BABELRC }],
    [
      'infer',
      {
        'vite.config.js': `const react = require('@vitejs/plugin-react');
      module.exports = { plugins: [react({ compiler: true })] };`,
      },
    ],
    [
      'infer',
      {
        'package.json': pins({}),
        'babel.config.js': `export default function () { return { plugins: [${NAME}] }; }`,
      },
    ],
    ['infer', { 'package.json': JSON.stringify({ babel: { plugins: ['react-compiler'] } }) }],
    [
      'infer',
      {
        'package.json': pins({ 'react-scripts': '5' }),
        'craco.config.js': `module.exports = { babel: { plugins: [${NAME}] } };`,
      },
    ],
  ])('give the mode %s (%#)', (mode, files) => {
    const { project, notes } = viteProject(files);
    expect(project.compilerMode).toBe(mode);
    expect(notes.join()).not.toMatch(/ignored: (?!all but React Compiler)/);
  });

  test.each([
    vite('[viteReact({ compiler: false })]'),
    vite('[viteReact(/* { compiler: true } */)]'),
    vite('[viteReact(),\n// babel({ presets: [reactCompilerPreset()] })\n]'),
    vite('[viteReact()]', 'const unused = babel({ presets: [reactCompilerPreset()] });'),
    vite(`[viteReact({ babel: { plugins: [[${NAME}, false]] } })]`),
    vite('[vue({ compiler: true })]', "import vue from '@vitejs/plugin-vue';"),
    { ...vite(`[viteReact({ babel: { plugins: [${NAME}] } })]`), ...plugin('^6') },
    { ...ON, ...plugin('^4') },
    { ...vite('[viteReact()]'), ...BABELRC },
    { 'package.json': pins({ 'react-scripts': '5' }), ...BABELRC },
  ])('leave it off (%#)', (files) => {
    expect(viteProject(files).project).toHaveProperty('compilerMode', undefined);
  });

  test.each([
    [vite('[viteReact({ compiler: { gating: {} } })]'), "gating in React Compiler's options"],
    [vite("[babel({ plugins: ['macros'] })]"), `"macros" in Babel's settings`],
    [
      {
        ...vite("[viteReact({ compiler: mode === 'a' })]"),
        'package.json': pins({ 'oxc-transform-react': '*' }),
      },
      'React Compiler, which package.json names',
    ],
  ])('get a note for what is not followed (%#)', (files, note) => {
    expect(viteProject(files).notes.join()).toContain(note);
  });

  test('are read at once, however often they repeat a long list', () => {
    const { project } = viteProject({
      ...vite(`[${'own(),'.repeat(6000)}]`, "import own from 'vite-plugin-babel';"),
      'babel.config.js': `const a = '${'a'.repeat(100_000)}'; export default { plugins: [${NAME}, ${'a,'.repeat(9000)}] };`,
    });
    expect(project.compilerMode).toBe('infer');
  });
});

describe('the code', () => {
  const kata = probeKata();
  afterAll(() => rmSync(kata.paths.root, { recursive: true }));

  async function grade(files, checkSeconds = 30) {
    const engine = await createEngine({ jobs: 1, limits: { ...DEFAULT_LIMITS, checkSeconds } });
    return engine
      .grade({ kata, work: viteProject({ ...ON, ...files }), seed: 1 })
      .finally(() => engine.close());
  }

  /** Shows how many objects it made in two renders. */
  const counting = (directive) => ({
    'src/App.jsx': "export { default } from './Count';",
    'src/Count.tsx': `import { useEffect, useState } from 'react';
      const seen = new Set<object>();
      function Part({ made }: { made: object }) { 'use no memo'; return <p>{seen.add(made).size}</p>; }
      export default function Count({ word }: { word?: string }) {
        ${directive}
        const [turn, setTurn] = useState<number>(0);
        useEffect(() => setTurn(1), []);
        return <Part key={turn} made={{ word }} />;
      }`,
  });
  const ANNOTATED = vite("[viteReact({ compiler: { compilationMode: 'annotation' } })]");

  test.each([
    ['on', ON, '', '1'],
    ['off', {}, '', '2'],
    ['opted out of', ON, "'use no memo';", '2'],
    ['not opted into', ANNOTATED, '', '2'],
    ['opted into', ANNOTATED, "'use memo';", '1'],
  ])('keeps values as the compiler would when it is %s', async (_, settings, directive, count) => {
    expect(await shownBy(viteProject({ ...settings, ...counting(directive) }))).toBe(count);
  });

  test("a component in the main file still gets the grader's props", async () => {
    const root = 'function Root() { return <StrictMode><App word="mine" /></StrictMode>; }';
    const work = viteProject({
      ...ON,
      'src/main.jsx': main(root, '<Root />'),
      'src/App.jsx': 'export default ({ word }) => word;',
    });
    expect(await shownBy(work, { props: { word: 'plum' } })).toBe('plum');
  });

  test("a crash points at the student's line", async () => {
    const source = probeApp({ render: 'useState();', press: '\n\nword.no.such()' });
    const { checks, notes } = await grade({ 'src/App.jsx': source });
    expect(notes.join()).not.toContain('could not read');
    const line = source.split('\n').findIndex((one) => one.includes('no.such')) + 1;
    expect(checks[1].failure.location).toMatchObject({ file: 'src/App.jsx', line });
  });

  test('so does a mistake that stops the build', async () => {
    const work = viteProject({ ...ON, 'src/App.jsx': probeApp({ top: "\n\n\nimport './gone';" }) });
    expect(await buildProgram(work, BUILDER)).toMatchObject({ status: 'invalid', location: { line: 5 } });
  });

  test('a script that the compiler cannot read runs as written, with a note', async () => {
    const top = `export const long = ${'Math.PI + '.repeat(9000)}1;`;
    const result = await grade({ 'src/App.jsx': probeApp({ top }) });
    expect(result.status).toBe('passed');
    expect(result.notes.join()).toContain(
      'React Compiler could not read src/App.jsx, which runs as it is written: Maximum call stack',
    );
  });

  test('the compiler is stopped at the time limit', async () => {
    const top = Array.from(
      { length: 5000 },
      (_, at) => `const A${at} = ({ a }) => <p>{a.map((b) => <i>{b}</i>)}</p>;`,
    ).join('\n');
    expect(await grade({ 'src/App.jsx': probeApp({ top }) }, 2)).toMatchObject({
      status: 'aborted',
      message: expect.stringMatching(/^React Compiler ran for over 2 s .*--timeout\)\. Look for a very long/),
    });
  });
});
