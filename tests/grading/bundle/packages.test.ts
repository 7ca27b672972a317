import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import packageJson from '../../../package.json' with { type: 'json' };
import { ALLOWED_PACKAGES } from '../../../src/grading/bundle/packages/allowed.ts';
import { HARNESS_PACKAGES } from '../../../src/grading/bundle/packages/harness.ts';
import { installCommand } from '../../../src/grading/bundle/packages/install-command.ts';
import { packageSheet } from '../../../src/grading/bundle/packages/package-sheet.ts';
import { buildProgram } from '../../../src/grading/bundle/build-program.ts';
import { readSubmission } from '../../../src/grading/intake/read-submission.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { scratch } from '../../scratch.ts';
import { toggle } from '../intake/hand-ins.ts';
import { app } from '../kit/try-check.ts';
import { pins, shownBy, viteProject } from './vite-project.ts';
import { BUILDER } from './work-of.ts';

/** A workspace whose owner has installed these packages: each folder's name, version and code. */
function ownerOf(packages) {
  const files = Object.entries(packages).flatMap(([folder, { code, ...manifest }]) => [
    [`node_modules/${folder}/package.json`, JSON.stringify({ name: folder, version: '1.0.0', ...manifest })],
    [`node_modules/${folder}/index.js`, code],
  ]);
  const manifest = pins(Object.fromEntries(Object.keys(packages).map((name) => [name, '*'])));
  return { ...BUILDER, workspace: scratch({ 'package.json': manifest, ...Object.fromEntries(files) }) };
}

const showing = (name, range = '^1') =>
  viteProject({
    'package.json': pins({ [name]: range }),
    'src/App.jsx': app('return <Part />', `import Part from '${name}';`),
  });

test("every dependency is either allowed or the harness's own", () => {
  const listed = Object.keys({ ...packageJson.dependencies, ...packageJson.devDependencies });
  expect([...ALLOWED_PACKAGES, ...HARNESS_PACKAGES].sort()).toEqual(listed.sort());
});

test("a package that the owner installed is allowed, and shares the page's React", async () => {
  const builder = ownerOf({ part: { code: "module.exports = () => require('react').useState('here')[0];" } });
  expect(await shownBy(showing('part'), {}, builder)).toBe('here');
});

test('work gets the major that it pins, where that is installed under an alias', async () => {
  const builder = ownerOf({
    part: { version: '2.0.0', code: "export default () => 'two';" },
    'part-1': { name: 'part', code: "export default () => 'one';" },
  });
  expect(await shownBy(showing('part', '^1.0.0'), {}, builder)).toBe('one');
  expect(await shownBy(showing('part', '^2.0.0'), {}, builder)).toBe('two');
});

test('a missing package is named, with the command that adds it', async () => {
  expect(await buildProgram(showing('@made-up/part', '~3.1.0'), BUILDER)).toMatchObject({
    missingPackages: ['@made-up/part@3'],
    message: expect.stringContaining('npm install --ignore-scripts "@made-up/part@3"'),
  });
});

test('a name that only an import gives is said to be missing, and is in no command', async () => {
  const importing = (listed) =>
    buildProgram(
      viteProject({ 'package.json': pins(listed), 'src/App.jsx': "import 'dayjs'; import 'lodahs';" }),
      BUILDER,
    );
  const some = await importing({ dayjs: '^1' });
  expect(some).toMatchObject({ missingPackages: ['dayjs@1'], unlistedPackages: ['lodahs'] });
  expect(some.message).toMatch(/imports lodahs.*Check the spelling.*npm install --ignore-scripts dayjs@1$/);
  const none = await importing({});
  expect(none).toMatchObject({ missingPackages: [], unlistedPackages: ['dayjs', 'lodahs'] });
  expect(none.message).not.toContain('npm');
});

test.each([
  [pins({ dayjs: '^1' }), ['dayjs']],
  ['{ "dependencies": ', []],
])("a workspace's package.json counts as the hand-in's: %s", async (manifest, missingPackages) => {
  const dir = scratch({
    'ada/package.json': manifest,
    'ada/other/package.json': pins({ lodahs: '^1' }),
    'ada/exercises/toggle/App.tsx': "import 'dayjs'; import 'lodahs';",
  });
  const work = (await readSubmission(dir, [toggle], DEFAULT_LIMITS)).get('toggle');
  expect(await buildProgram(work, BUILDER)).toMatchObject({ missingPackages });
});

test('the command holds nothing but plain names, and gives an older major an alias', () => {
  const command = installCommand(['a@1', 'a@2', '--registry=x', 'b; rm', '$(c)', 'github:d/e']);
  expect(command).toMatch(/^npm install( --[a-z-]+)+ a-1@npm:a@1 a@2$/);
});

test.each(['yaml', 'jsdom', 'css-tree'])("the harness's own %s is not opened", async (name) => {
  expect((await buildProgram(showing(name), BUILDER)).message).toContain("grader's own tools");
});

test('a package cannot lead to a solution', async () => {
  const solution = path.join(toggle.paths.solution, 'App.tsx');
  const builder = ownerOf({
    part: { code: `export { default } from ${JSON.stringify(solution)};` },
    linked: { main: 'answers/App.tsx', code: '' },
  });
  symlinkSync(toggle.paths.solution, path.join(builder.workspace, 'node_modules/linked/answers'), 'junction');
  for (const name of ['part', 'linked']) {
    expect((await buildProgram(showing(name), builder)).message).toContain('leads outside node_modules');
  }
});

test('a project that pins Zod 3 gets it', async () => {
  const source = app('return z.string().safeParse().error.issues[0].message', "import { z } from 'zod';");
  const says = (zod) => shownBy(viteProject({ 'package.json': pins({ zod }), 'src/App.jsx': source }));
  expect([await says('^3.23.8'), await says('^4.0.0')]).toEqual([
    'Required',
    expect.stringContaining('Invalid input'),
  ]);
});

test.each([
  [
    { 'react-router-dom': '^5.2.0' },
    "import { Switch } from 'react-router-dom'; Switch();",
    /React Router 5.*React Router 7/,
  ],
  [{ 'react-query': '^3' }, "import 'react-query';", /old name of TanStack Query/],
  [{ next: '15' }, "import 'next/link';", /Next\.js/],
])('a project on %o is told exactly that', async (pinned, top, message) => {
  const work = viteProject({ 'package.json': pins(pinned), 'src/App.jsx': app('return null', top) });
  expect((await buildProgram(work, BUILDER)).message).toMatch(message);
});

test.each([
  ["import { Trash as Icon, X } from 'lucide-react';", 'Icon.displayName', 'Trash'],
  [
    "import * as all from 'lucide-react'; import { X } from 'lucide-react';",
    "all['Tr' + 'ash'].displayName",
    'Trash',
  ],
  ["import { Label } from 'radix-ui';", '<Label.Root>Name</Label.Root>', 'Name'],
  ["import { Button } from '@base-ui/react/button';", '<Button>Go</Button>', 'Go'],
  ["import { cn } from 'cn';", "cn('p-2', { flex: true }, 'p-4')", 'flex p-4'],
])('a package of many parts gives what is asked for: %s', async (top, shown, expected) => {
  expect(await shownBy(viteProject({ 'src/App.jsx': app(`return <p>{${shown}}</p>`, top) }))).toBe(expected);
});

test.each([
  ['^18.2.0', 18],
  ['18.x', 18],
  ['^19.0.0-rc.1', 19],
  ['^0.4.1', 0],
  ['>=17.0.2 <18', 17],
  ['5.1.0 - 5.3.4', 5],
  ['>=16', undefined],
  ['^17 || ^18', undefined],
  ['*', undefined],
  ['latest', undefined],
  [`${'1 || '.repeat(20)}1`, undefined],
  ['github:someone/part#1', undefined],
])('the range %s pins %s', (range, major) => {
  expect(showing('part', range).project.pins.get('part')).toBe(major);
});

test.each([
  ['', { import: './index.js', style: './dist/a.css' }],
  ['/css', { './css': { import: './dist/a.css' } }],
  ['/themes/a.css', { './themes/*': './dist/*' }],
  ['/dist/a.css', { '.': './index.js' }],
])("a package's sheet at %j is found by its exports", (subpath, exports) => {
  const dir = scratch({ 'index.js': '', 'dist/a.css': '' });
  expect(packageSheet({ dir, manifest: { name: 'part', exports } }, subpath)).toBe(
    path.join(dir, 'dist/a.css'),
  );
});
