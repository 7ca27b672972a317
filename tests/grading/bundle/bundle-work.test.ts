import { expect, test } from 'vitest';
import { ALLOWED_PACKAGES, SHARED_PACKAGES } from '../../../src/grading/bundle/packages/allowed.ts';
import { buildProgram } from '../../../src/grading/bundle/build-program.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { BUILDER, workOf } from './work-of.ts';

const build = (files: Parameters<typeof workOf>[0]) => buildProgram(workOf(files), BUILDER);
const outside = JSON.stringify(`${PACKAGE_ROOT}/solutions/toggle/App.tsx`);

test.each([
  ["export * from 'node:fs';", /not a package that a kata may import.*part of Node/],
  ["export * from 'vitest';", /not a package/],
  ["export * from 'react-katas/kit';", /not a package/],
  ["export * from 'react/../vitest';", /not a package/],
  ["export * from 'data:text/javascript,1';", /not a package/],
  ["export * from 'zustand/nothing';", /no such part/],
  ["export { default } from '../../solutions/toggle/App';", /outside the kata's folder/],
  [`export { default } from ${outside};`, /outside the kata's folder/],
  ["import './escape.css';", /outside the kata's folder/],
  ['export const load = (id) => import(`../../solutions/${id}/App.tsx`);', /outside|worked out/],
  ["export * from './Lsit';", /no file "\.\/Lsit"/],
])('%s is refused', async (source, message) => {
  const result = await build({ 'App.tsx': source, 'escape.css': '@import "../../../package.json";' });
  expect(result).toMatchObject({ status: 'invalid', message: expect.stringMatching(message) });
});

test('a syntax error gives the file, the line and the code', async () => {
  const result = await build({ 'App.tsx': "import './é.jsx';", 'é.jsx': "\nconst a = ['é', <p>];\n" });
  expect(result).toMatchObject({ location: { file: 'é.jsx', frame: expect.stringContaining('const a') } });
});

test('files are found as people name them, and their own configuration is ignored', async () => {
  const result = await build({
    'src/app.js': `import List from './Components/list'; import data from '../data.json'; import logo from './logo.svg';
      import './App.css'; import { a } from './a.js'; export default () => <List {...{ data, logo, a }} />;`,
    'src/components/List/index.jsx': 'export default () => <p />;',
    'src/a.ts': 'export const a: number = 1;',
    'src/logo.svg': '<svg />',
    'src/app.css': '@import url(https://fonts.example/a.css); p { background: url(/gone.png) }',
    'data.json': '[1]',
    'tsconfig.json': '{ "compilerOptions": { "jsxImportSource": "preact" } }',
  });
  expect(result).toMatchObject({ source: { imports: ['react/jsx-runtime', 'react'] } });
});

test('every allowed package of scripts can be imported', async () => {
  const result = await build(
    ALLOWED_PACKAGES.filter((name) => !/tailwindcss|tw-animate/.test(name))
      .map((name) => `import '${name}';`)
      .join('\n'),
  );
  expect(result).toMatchObject({ source: { imports: expect.arrayContaining(SHARED_PACKAGES) } });
});
