import { expect, test } from 'vitest';
import { bundledFingerprints } from '../../../src/grading/engine/fingerprint.ts';
import { write } from '../../scratch.ts';
import { privateKata } from '../../workspace/private-kata.ts';

const GRADER = `import '../common/page.ts'; import 'helper'; import 'clsx';
import typed from '../../data/a.json' with { type: 'json' };
import plain from '../../data/a.json';
globalThis.data = [typed, plain];`;
const AROUND = {
  'graders/common/page.ts': 'globalThis.page = 1;\n',
  'data/a.json': '[1]',
  'node_modules/helper/index.js': "require('inner'); try { require('optional'); } catch {}",
  'node_modules/inner/index.js': 'globalThis.inner = 1;',
};

async function fingerprintWith(files = {}) {
  const kata = privateKata({ 'grader.test.tsx': GRADER });
  write(kata.paths.root, { ...AROUND, ...files });
  return (await bundledFingerprints([kata]))[kata.id];
}

test.each([
  'graders/common/page.ts',
  'data/a.json',
  'node_modules/inner/index.js',
  'node_modules/optional/index.js',
])("a grader's fingerprint follows %s", async (file) => {
  expect(await fingerprintWith({ [file]: '[2]' })).not.toBe(await fingerprintWith());
});

test('it is the same in another folder, with other line ends and files that are not imported', async () => {
  const files = { 'graders/common/page.ts': 'globalThis.page = 1;\r\n', 'graders/common/other.ts': '' };
  expect(await fingerprintWith(files)).toBe(await fingerprintWith());
});
