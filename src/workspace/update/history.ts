// All that an update asks of the workspace's own repository. It only reads.
import { spawnSync } from 'node:child_process';
import { WORKSPACE_FILE } from '../workspace-file.ts';

export function isInGit(dir: string): boolean {
  return ask(dir, 'ls-files', '--', WORKSPACE_FILE).length > 0;
}

export function firstCommits(dir: string): string[] {
  return ask(dir, 'rev-list', '--max-parents=0', 'HEAD', '--');
}

/** No lines where there is no git, or no repository. */
function ask(dir: string, ...args: string[]): string[] {
  const options = { encoding: 'utf8', windowsHide: true } as const;
  const { status, stdout } = spawnSync('git', ['-C', dir, '-c', 'core.fsmonitor=false', ...args], options);
  return status === 0 ? stdout.split('\n').filter(Boolean) : [];
}
