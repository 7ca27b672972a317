import { execFile } from 'node:child_process';
import { realpathSync } from 'node:fs';
import type { Stream } from 'node:stream';
import { promisify } from 'node:util';
import { UsageError } from '../../text/usage-error.ts';
import { cacheFolder } from '../bundle/cache.ts';
import type { EngineOptions } from './types.ts';

/** The descriptor on which bubblewrap tells the worker's process id. */
export const INFO_FD = 3;

const LIBRARIES = ['/lib', '/lib64', '/usr/lib', '/usr/lib64', '/usr/local/lib', '/nix/store'];

/** The command that runs Node inside bubblewrap, or nothing where that is off or does not work. */
export async function findSandbox(mode: EngineOptions['sandbox'] = 'auto'): Promise<string[] | undefined> {
  if (mode === 'off') return undefined;
  try {
    if (process.platform !== 'linux') throw new Error('bubblewrap runs on Linux only');
    const { stdout } = await promisify(execFile)('/bin/sh', ['-c', 'command -v bwrap']).catch(() => {
      throw new Error('bwrap is not on the PATH');
    });
    const command = [stdout.trim(), ...sandboxArguments()];
    await promisify(execFile)(command[0]!, [
      ...command.slice(1),
      realpathSync(process.execPath),
      '--version',
    ]);
    return [...command, '--info-fd', String(INFO_FD)];
  } catch (error) {
    if (mode === 'auto') return undefined;
    const { stderr, message } = error as Error & { stderr?: string };
    throw new UsageError(
      `--sandbox required was given, but bubblewrap does not work here: ${(stderr || message).trim()}\nInstall it (the package "bubblewrap") and allow user namespaces, or use --sandbox auto.`,
    );
  }
}

/** No network, no other process, and a read-only disk that holds Node, its libraries and the harness's bundles. */
function sandboxArguments(): string[] {
  const visible = [...LIBRARIES, realpathSync(process.execPath), cacheFolder()];
  return [
    ...'--unshare-all --die-with-parent --new-session --as-pid-1 --cap-drop ALL'.split(' '),
    ...visible.flatMap((path) => ['--ro-bind-try', path, path]),
    ...'--remount-ro / --chdir /'.split(' '),
  ];
}

/** Tells the process id, as this process knows it, of the first program inside bubblewrap. */
export function onChildPid(info: Stream | null | undefined, listener: (pid: number) => void): void {
  info?.on('data', (text: Buffer) => {
    const [, pid] = /"child-pid":\s*(\d+)/.exec(text.toString()) ?? [];
    if (pid !== undefined) listener(Number(pid));
  });
}
