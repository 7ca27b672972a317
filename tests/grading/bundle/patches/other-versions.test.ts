import { afterAll, expect, test, vi } from 'vitest';
import { createEngine } from '../../../../src/grading/engine/create-engine.ts';
import { toggle as kata } from '../../intake/hand-ins.ts';
import { workOf } from '../work-of.ts';

// These bundles are built anew, and since that fails, none is kept.
vi.mock('../../../../src/grading/bundle/cache.ts', async (original) => {
  const cache = await original();
  const cachedFile = (name, make, isStale) =>
    cache.cachedFile(
      /^(zod|zustand|react-hook-form|sass)\./.test(name) ? `other-${name}` : name,
      make,
      isStale,
    );
  return { ...cache, cachedFile };
});

// As if the owner had installed other versions: one lacks a part, one has other files, and two have other text.
vi.mock('../../../../src/grading/bundle/run-esbuild.ts', async (original) => {
  const real = await original();
  const setup = (build) => {
    build.onResolve({ filter: /^zod\/v4\/core$/ }, () => ({ errors: [{ text: 'Could not resolve it' }] }));
    build.onResolve({ filter: /^zustand\/vanilla$/ }, ({ path }) => ({ path, namespace: 'other' }));
    build.onLoad({ filter: /^/, namespace: 'other' }, () => ({ contents: 'export const createStore = 1;' }));
  };
  const runEsbuild = (options, bytes) =>
    real.runEsbuild(
      bytes ? options : { ...options, plugins: [{ name: 'other', setup }, ...(options.plugins ?? [])] },
      bytes,
    );
  return { ...real, runEsbuild };
});
vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  const readFile = async (file, ...rest) =>
    /sass\.dart\.js$|react-hook-form.*\.mjs$/.test(file) ? '' : fs.readFile(file, ...rest);
  return { ...fs, readFile };
});

const engine = await createEngine({ jobs: 1 });
afterAll(() => engine.close());

test.each([
  ['zod', /zod.* lacks a part/],
  ['zustand', /zustand.* has moved/],
  ['react-hook-form', /react-hook-form.* matches is 0/],
  ['./App.scss', /sass.* matches is 0/],
])('where a patch does not fit, work that imports %s gets no mark, and not 0', async (name, problem) => {
  const work = workOf({
    'App.tsx': `import '${name}'; export default () => null;`,
    'App.scss': 'a { b: c }',
  });
  expect(await engine.grade({ kata, work, seed: 1 })).toMatchObject({
    status: 'error',
    message: expect.stringMatching(problem),
  });
});
