import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BundlerLost, runEsbuild } from '../../../src/grading/bundle/run-esbuild.ts';

const kill = () => void execFileSync('pkill', ['-KILL', '-P', String(process.pid), 'esbuild']);
const stdin = { contents: 'globalThis.answer = 42' };

test.skipIf(process.platform === 'win32')('a build that ends the bundler costs no other build', async () => {
  const fatal = runEsbuild({ stdin, plugins: [{ name: 'kill', setup: (build) => build.onStart(kill) }] });
  const next = runEsbuild({ stdin });
  await expect(fatal).rejects.toThrow(BundlerLost);
  expect((await next).outputFiles[0]!.text).toContain('answer = 42');
});

test.skipIf(process.platform === 'win32')('a bundler that is killed once costs nothing', async () => {
  let builds = 0;
  const setup = (build) => build.onStart(() => (builds++ === 0 ? kill() : undefined));
  const built = await runEsbuild({ stdin, plugins: [{ name: 'kill', setup }] });
  expect(built.outputFiles[0]!.text).toContain('answer = 42');
  expect(builds).toBe(2);
});
