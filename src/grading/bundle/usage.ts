import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';

export interface Usage {
  bytes: number;
  /** Processor time so far. A check is timed by it, so that a busy laptop does not abort one. */
  cpuSeconds?: number;
  /** It sleeps of its own accord: it is not running, queueing for a processor, paused or held up by the disk. */
  isWaiting?: boolean;
}

/** Linux tells usage through a file; elsewhere it takes a process. */
export const POLL_MS = process.platform === 'linux' ? 50 : 500;

const TICKS_PER_SECOND = 100;

/** What a process uses now; nothing once it has gone. */
export async function usageOf(pid: number, procFolder = '/proc'): Promise<Usage | undefined> {
  // pidusage tells no state, so a wait would look like a pause, and without wmic it starts PowerShell for each look.
  try {
    if (process.platform === 'linux') {
      const [, kb] = /VmRSS:\s*(\d+)/.exec(readFileSync(`${procFolder}/${pid}/status`, 'latin1'))!;
      const fields = readFileSync(`${procFolder}/${pid}/stat`, 'latin1').split(') ').at(-1)!.split(' ');
      const [user, system] = fields.slice(11);
      return {
        bytes: Number(kb) * 1024,
        cpuSeconds: (Number(user) + Number(system)) / TICKS_PER_SECOND,
        isWaiting: fields[0] === 'S',
      };
    }
    const run = promisify(execFile);
    if (process.platform === 'win32') {
      const { stdout } = await run('tasklist', ['/v', '/fi', `PID eq ${pid}`, '/fo', 'csv', '/nh'], {
        windowsHide: true,
      });
      const [, , , , kb, , , time] = stdout.split('","');
      return { bytes: Number(kb!.replace(/\D/g, '')) * 1024, cpuSeconds: secondsIn(time!) };
    }
    const { stdout } = await run('ps', ['-o', 'rss=,time=,state=', '-p', String(pid)]);
    const [kb, time, state] = stdout.trim().split(/\s+/);
    return { bytes: Number(kb) * 1024, cpuSeconds: secondsIn(time!), isWaiting: /^[SI]/.test(state!) };
  } catch {
    return undefined;
  }
}

/** `1:02:03` or `2:03.45`. */
function secondsIn(time: string): number | undefined {
  const seconds = time.split(':').reduce((sum, part) => sum * 60 + Number(part.replace(',', '.')), 0);
  return Number.isNaN(seconds) ? undefined : seconds;
}
