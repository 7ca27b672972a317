import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { bundleGrader } from '../../../src/grading/bundle/bundle-grader.ts';
import { scratch } from '../../scratch.ts';
import { privateKata } from '../../workspace/private-kata.ts';

test('a grader imports nothing from outside its workspace, by a path or through a link', async () => {
  const outside = scratch({ 'secret.json': '"private words"' });
  for (const name of [path.join(outside, 'secret.json'), './link/secret.json']) {
    const kata = privateKata({ 'grader.test.tsx': `import text from ${JSON.stringify(name)}; throw text;` });
    symlinkSync(outside, path.join(kata.paths.grader, 'link'), 'junction');
    await expect(bundleGrader(kata)).rejects.toThrow("secret.json is outside the kata's workspace");
  }
});
