import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BundlerLost, runEsbuild } from '../../../src/grading/bundle/run-esbuild.ts';
import { Stalled } from '../../../src/grading/bundle/stalled.ts';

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

/** A build in which `passTime` runs on a fake clock. It goes on only if that gives true. */
function buildWhile(passTime) {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const setup = (build) => build.onStart(() => (passTime() ? undefined : new Promise(() => {})));
  return runEsbuild({ stdin, plugins: [{ name: 'wait', setup }] });
}

test('a bundler that never answers is tried twice, and the work is not blamed', async () => {
  const hang = vi.fn(() => void vi.advanceTimersByTime(121_000));
  await expect(buildWhile(hang)).rejects.toThrow(Stalled);
  expect(hang).toHaveBeenCalledTimes(2);
});

test("a sleep does not use up the bundler's time", async () => {
  const sleep = vi.fn(() => {
    vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 3_600_000);
    vi.advanceTimersByTime(1000);
    return true;
  });
  expect((await buildWhile(sleep)).outputFiles[0]!.text).toContain('answer = 42');
  expect(sleep).toHaveBeenCalledTimes(1);
});
