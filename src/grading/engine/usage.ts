import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';

export interface Usage {
  bytes: number;
  /** Processor time so far, where the system tells it cheaply. */
  cpuSeconds?: number;
}

/** Linux tells usage through a file; elsewhere it takes a process. */
export const POLL_MS = process.platform === 'linux' ? 50 : 500;

const TICKS_PER_SECOND = 100;

/** What a process uses now; nothing once it has gone. */
export async function usageOf(pid: number): Promise<Usage | undefined> {
  try {
    if (process.platform === 'linux') {
      const [, kb] = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))!;
      const [user, system] = readFileSync(`/proc/${pid}/stat`, 'latin1')
        .split(') ')
        .at(-1)!
        .split(' ')
        .slice(11);
      return { bytes: Number(kb) * 1024, cpuSeconds: (Number(user) + Number(system)) / TICKS_PER_SECOND };
    }
    const run = promisify(execFile);
    const { stdout } = await (process.platform === 'win32'
      ? run('tasklist', ['/fi', `PID eq ${pid}`, '/fo', 'csv', '/nh'], { windowsHide: true })
      : run('ps', ['-o', 'rss=', '-p', String(pid)]));
    return { bytes: Number(stdout.split('","').at(-1)!.replace(/\D/g, '')) * 1024 };
  } catch {
    return undefined;
  }
}
