import { execFileSync } from 'node:child_process';
import { readlinkSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { esbuildProcess } from '../../../src/grading/bundle/esbuild-process.ts';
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

/** An input of this size would leave a hundredth of the usual allowance. */
const TINY_ROOM = () => -0.99 * 8 * 1024 * 1024;

test('a build that outgrows its allowance is stopped, and the next is served', async () => {
  const endless = { contents: `${'a?(b):c=>'.repeat(40)}1`, loader: 'ts' } as const;
  await expect(runEsbuild({ stdin: endless }, TINY_ROOM)).rejects.toMatchObject({
    stop: { reason: 'over-limit', message: expect.stringContaining('took more than 8 MB of memory') },
  });
  expect((await runEsbuild({ stdin })).outputFiles[0]!.text).toContain('answer = 42');
});

test.runIf(process.platform === 'linux')('the bundler has nowhere to print a crash', async () => {
  await runEsbuild({ stdin });
  expect(readlinkSync(`/proc/${esbuildProcess()!.pid}/fd/2`)).toBe('/dev/null');
});
