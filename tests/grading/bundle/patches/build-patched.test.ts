import { expect, test } from 'vitest';
import { buildPatched } from '../../../../src/grading/bundle/patches/build-patched.ts';
import { scratch } from '../../../scratch.ts';

const PATCH = {
  file: 'lib/words.js',
  reason: 'Greets in French.',
  find: 'hello',
  count: 2,
  replace: 'salut',
};

async function build(patch, required = [patch]) {
  const absWorkingDir = scratch({
    'node_modules/lib/index.js': `import './words.js';`,
    'node_modules/lib/words.js': `console.log('hello', 'hello');`,
    'node_modules/lib/unused.js': `console.log('hello', 'hello');`,
  });
  const { outputFiles } = await buildPatched([patch], { entryPoints: ['lib'], absWorkingDir }, required);
  return outputFiles[0].text;
}

test.each(['hello', /hel+o/g])('a patch that fits replaces every %s', async (find) => {
  expect(await build({ ...PATCH, find })).toContain('("salut", "salut")');
});

test.each([
  ['too many matches', { count: 1 }, /lib\/words\.js: its count of matches is 2, not 1/],
  ['too few matches', { count: 3 }, /lib\/words\.js: its count of matches is 2, not 3/],
  ['no match', { find: /bye/g }, /lib\/words\.js: its count of matches is 0, not 2/],
  ['a file that has moved', { file: 'lib/old/words.js' }, /lib\/old\/words\.js: that file has moved/],
  ['a file that is never loaded', { file: 'lib/unused.js' }, /lib\/unused\.js: .* never loaded/],
  ["another package's file", { file: 'ib/words.js' }, /never loaded/],
])('%s stops the build, and the patch is named', async (_, change, problem) => {
  const error = await build({ ...PATCH, ...change }).catch((thrown) => thrown);
  expect(error.message).toMatch(problem);
  expect(error.message).toContain(PATCH.reason);
});

test('a patch that is not required may go unused, but must fit a file that is loaded', async () => {
  expect(await build({ ...PATCH, file: 'lib/unused.js' }, [])).toContain('hello');
  await expect(build({ ...PATCH, count: 1 }, [])).rejects.toThrow('is 2, not 1');
});
