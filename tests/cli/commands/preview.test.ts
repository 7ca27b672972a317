import { mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeWorkspace } from '../../student/preview/workspace.ts';
import { runInTerminal } from '../../student/watch/pseudo-terminal.ts';

test('kata preview prints its address, and Ctrl-C leaves nothing behind', async () => {
  const workspace = makeWorkspace();
  const temporary = path.join(workspace.dir, 'tmp');
  mkdirSync(temporary);
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    workspace.remove();
  });
  const caches = () => readdirSync(temporary).filter((name) => name.startsWith('kata-preview-'));

  const cli = runInTerminal(workspace.dir, ['preview', 'toggle', '--no-open', '--port', '0', '--jobs', '1']);
  await cli.shows('Press Ctrl-C');
  const [, url] = /Toggle: (\S+)/.exec(cli.screen());
  expect(await (await fetch(url)).text()).toContain('React katas');
  expect(caches()).toHaveLength(1);

  cli.press('\x03');
  expect(await cli.exited).toBe(0);
  expect(caches()).toEqual([]);
});
