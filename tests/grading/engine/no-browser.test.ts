import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { buildProgram } from '../../../src/grading/bundle/build-program.ts';
import { findBrowsers } from '../../../src/grading/engine/chromium/find-browser.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { doubtAbout } from '../../../src/grading/engine/doubt.ts';
import { isNotGraded } from '../../../src/reports/status.ts';
import { BUILDER, workOf } from '../bundle/work-of.ts';
import { probeApp, probeKata } from './probe-kata.ts';

const kata = probeKata();
const workspace = mkdtempSync(path.join(os.tmpdir(), 'no-browser-'));
const write = (file: string, text: string) => {
  mkdirSync(path.dirname(path.join(workspace, file)), { recursive: true });
  writeFileSync(path.join(workspace, file), text);
  chmodSync(path.join(workspace, file), 0o755);
  return path.join(workspace, file);
};
write('package.json', '{ "dependencies": { "made-up-ui": "1", "made-up-sums": "1" } }');
write(
  'node_modules/made-up-ui/package.json',
  '{ "version": "1.0.0", "peerDependencies": { "react-dom": "*" } }',
);
write('node_modules/made-up-sums/package.json', '{ "version": "1.0.0" }');
for (const name of ['ui', 'sums']) write(`node_modules/made-up-${name}/index.js`, '');
const engine = await createEngine({ jobs: 1, workspace });
afterAll(async () => {
  await engine.close();
  for (const folder of [kata.paths.root, workspace]) rmSync(folder, { recursive: true });
});

const grade = (code, on = engine) => on.grade({ kata, work: workOf(probeApp(code)), seed: 1 });

test.each([
  ['a class', { press: 'new Animation()' }, 'Animation'],
  ['a member of navigator', { press: "navigator.permissions.query('a')" }, 'navigator.permissions'],
  [
    'one that a catch hides',
    { press: "try { navigator.permissions.query('a'); onWord?.({ word }) } catch {}" },
    'navigator.permissions',
  ],
  ["an element's method", { press: 'document.body.requestFullscreen()' }, 'requestFullscreen()'],
  [
    'what jsdom only seems to have',
    { press: "if (document.querySelector('button').offsetParent) onWord?.({ word })" },
    'offsetParent',
  ],
  ['a UI package', { top: "import 'made-up-ui';", press: '' }, 'made-up-ui'],
])(
  'work that fails for want of %s is not graded, and is told how to get a browser',
  async (_, code, cause) => {
    const result = await grade(code);
    expect(result).toMatchObject({ status: 'error', reason: 'needs-browser', judge: 'emulator' });
    expect(isNotGraded(result)).toBe(true);
    expect(result.message).toContain(cause);
    expect(result.message).toContain('Install Chrome, Edge or Chromium');
    expect(JSON.stringify(result)).not.toContain('spelling');
  },
);

test.each([
  ['a misspelt name', { press: 'onWrod()' }],
  ['a method of the wrong object', { press: '({}).focus()' }],
  ['a missing value', { press: 'word?.a.permissions' }],
  ['a bug beside another package', { top: "import 'made-up-sums';", press: '' }],
])('%s still fails', async (_, code) => {
  expect(await grade(code)).toMatchObject({ status: 'failed', judge: 'emulator' });
});

test.each([
  [undefined, "const style = { color: 'red', margin: 8, display: 'flex' };"],
  [undefined, "import { nanoid } from 'nanoid';"],
  ['layout', "console.log({ position: 'absolute' });"],
  ['layout', "console.log({ pointerEvents: Math.random() ? 'none' : 'auto' });"],
  ['layout', 'console.log({ maxHeight: Math.random() ? 100 : 0 });'],
  ['layout', 'console.log(document.body.getBoundingClientRect());'],
  ['layout', "import 'sonner';"],
  ['package', "import 'made-up-ui';"],
])('the doubt is %s for: %s', async (doubt, top) => {
  expect(doubtAbout(await buildProgram(workOf(probeApp({ top })), { ...BUILDER, workspace }))).toBe(doubt);
});

test.skipIf(process.platform === 'win32')('a browser that will not start costs nobody a mark', async () => {
  vi.stubEnv('KATA_BROWSER', write('bin/broken', '#!/bin/sh\necho "out of order" >&2\nexit 1\n'));
  const broken = await createEngine({ jobs: 1 });
  onTestFinished(() => broken.close().then(() => void vi.unstubAllEnvs()));
  expect(await grade({ top: "console.log({ position: 'fixed' });" }, broken)).toMatchObject({
    status: 'passed',
    judge: 'emulator',
  });
  expect(await grade({ press: 'new Animation()' }, broken)).toMatchObject({
    status: 'error',
    message: expect.stringContaining('out of order'),
  });
  expect((await broken.judging()).mode).toBe('off');
  await expect(createEngine({ browser: 'always' })).rejects.toThrow(/needs a real browser.*would not start/);
});

test("Edge is found where Windows keeps it, and a project's own programs are passed over", () => {
  const edge = write('x86/Microsoft/Edge/Application/msedge.exe', '');
  expect(findBrowsers({ 'PROGRAMFILES(X86)': path.join(workspace, 'x86') }, 'win32')).toEqual([edge]);
  const [planted, installed] = ['node_modules/.bin/chromium', 'bin/chromium'].map((file) => write(file, ''));
  const PATH = [planted, installed].map((file) => path.dirname(file)).join(path.delimiter);
  expect(findBrowsers({ PATH }, 'linux')).toEqual([installed]);
  expect(findBrowsers({ PATH, KATA_BROWSER: edge }, 'linux')).toEqual([edge]);
});

test('a failure with no steps is doubted like any other, once a page was opened', async () => {
  const silent = probeKata(`import { check } from 'react-katas/kit';
    for (const id of ['opens', 'reports']) check(id, async ({ open }) => void (await open({ step: '' })));`);
  onTestFinished(() => rmSync(silent.paths.root, { recursive: true }));
  const work = workOf(probeApp({ render: 'new Animation();' }));
  expect((await engine.grade({ kata: silent, work, seed: 1 })).reason).toBe('needs-browser');
});
