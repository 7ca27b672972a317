// What reads or rewrites the text that esbuild writes. An upgrade that changes that text fails here.
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { missingImport } from '../../../src/grading/browser/program/missing-import.ts';
import { describeError } from '../../../src/grading/browser/program/describe-error.ts';
import { compileProgram } from '../../../src/grading/browser/program/compile-program.ts';
import { bundleWork } from '../../../src/grading/bundle/bundle-work.ts';
import { runEsbuild } from '../../../src/grading/bundle/run-esbuild.ts';
import { compileModule } from '../../../src/grading/bundle/test-files/compile-module.ts';
import { filesThroughView } from '../../../src/grading/bundle/test-files/through-view.ts';
import { nearMiss } from '../../../src/grading/kit/diagnose/near-miss.ts';
import { scratch } from '../../scratch.ts';
import { app, tryCheck } from '../kit/try-check.ts';
import { BUILDER, workOf } from './work-of.ts';

const programOf = async (files) => compileProgram(await bundleWork(workOf(files), BUILDER));
const run = ({ script }, onCatch) => runInNewContext(script.code)({}, () => ({}), onCatch);

test.each([
  [`import { go } from 'react'; go();`, 'go'],
  [`import React from 'react'; React.go();`, 'React.go'],
  [`import axios from 'axios'; axios.go();`, 'axios.go'],
  [`import list from './list'; list.go();`, 'list.go'],
])("an error in %j has the student's names", async (source, name) => {
  const program = await programOf({ 'App.tsx': source, 'list.ts': 'export default [];' });
  const error = await (async () => run(program))().catch((thrown) => thrown);
  expect(describeError(error)).toBe(`TypeError: ${name} is not a function`);
});

test('every catch block reports what it caught', async () => {
  const caught = [];
  const source = 'try { throw 1 } catch { f() } function f() { try { throw 2 } catch (e) { f.e = e } }';
  run(await programOf(source), (error) => caught.push(error));
  expect(caught).toEqual([1, 2]);
});

test.each(['{ usestate }', 'React, { usestate }'])(
  'a name that a package lacks is found in %s',
  async (names) => {
    const program = await programOf(`import ${names} from 'react'; usestate(React);`);
    expect(missingImport(program, { load: () => ({ useState: 1 }) }).cause).toContain(
      'Did you mean useState?',
    );
  },
);

test.each([
  ['HashRouter', 'react-router-dom', 'A HashRouter'],
  ['createMemoryRouter', 'react-router', 'A MemoryRouter'],
])('%s from %s is known by its name', async (name, from, cause) => {
  const program = await programOf(`import { ${name} as Router } from '${from}'; Router();`);
  let said;
  await tryCheck(app('return null'), async ({ open }) => {
    const evidence = { body: (await open()).window.document.body, earlierProps: [], program, story: {} };
    said = nearMiss({ about: 'address', expected: '', saw: '', steps: [] }, evidence);
  });
  expect(said).toContain(cause);
});

test("a test can redefine a module's exports, and every importer has the same ones", async () => {
  const load = async (text, other) => {
    const module = { exports: {} };
    runInNewContext(
      `(${(await compileModule('a.js', text, 'work', { runner: 'jest', jsx: 'automatic', define: {} })).code})`,
    )(module, module.exports, () => other);
    return module.exports;
  };
  const first = await load('export const word = 1;');
  expect(Object.getOwnPropertyDescriptor(first, 'word').configurable).toBe(true);
  expect((await load(`import * as all from 'first'; export { all };`, first)).all).toBe(first);
});

test("a bundle's files are told apart, so that only the tests' side goes through the view", async () => {
  const absWorkingDir = scratch({ 'one.js': `import './two.js'; first.a();`, 'two.js': 'second.b();' });
  const { outputFiles } = await runEsbuild({ entryPoints: ['one.js'], absWorkingDir, format: 'cjs' });
  const code = filesThroughView(outputFiles[0].text, /two\.js/);
  expect(code).toMatch(/__view\.calling\(\(second/);
  expect(code).toContain('\nfirst.a();');
});
