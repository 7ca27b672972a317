import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BundlerLost, runEsbuild } from '../../../src/grading/bundle/run-esbuild.ts';

test.skipIf(process.platform === 'win32')('a build that ends the bundler costs no other build', async () => {
  const kill = () => void execFileSync('pkill', ['-KILL', '-P', String(process.pid), 'esbuild']);
  const stdin = { contents: 'globalThis.answer = 42' };
  const fatal = runEsbuild({ stdin, plugins: [{ name: 'kill', setup: (build) => build.onStart(kill) }] });
  const next = runEsbuild({ stdin });
  await expect(fatal).rejects.toThrow(BundlerLost);
  expect((await next).outputFiles[0]!.text).toContain('answer = 42');
});
