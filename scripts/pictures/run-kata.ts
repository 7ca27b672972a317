import { execFile } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { spawn } from '@lydell/node-pty';
import xterm, { type Terminal } from '@xterm/headless';
import { KATA } from '../bench/run-timed.ts';

export const PATIENCE_MS = 300_000;

/** A busy machine must not put a time limit's failure in a picture. */
const PATIENT = ['--timeout', '60'];

export async function runKata(cwd: string, args: string[]): Promise<void> {
  await promisify(execFile)(process.execPath, [KATA, ...args, ...PATIENT], { cwd });
}

/** Runs kata in a terminal of 80 by 24. Once `wanted` is on its screen, calls `use`, and then stops it. */
export async function whileKataShows(
  cwd: string,
  args: string[],
  wanted: RegExp,
  use: (found: string, terminal: Terminal) => Promise<void>,
): Promise<void> {
  const size = { cols: 80, rows: 24 };
  const terminal = new xterm.Terminal({ ...size, allowProposedApi: true });
  const env = { ...process.env, NO_COLOR: '', FORCE_COLOR: '1' };
  const child = spawn(process.execPath, [KATA, ...args, ...PATIENT], {
    ...size,
    cwd,
    env,
    name: 'xterm-256color',
  });
  child.onData((data) => terminal.write(data));
  let isRunning = true;
  const exited = new Promise((resolve) => child.onExit(() => resolve((isRunning = false))));
  const screen = (): string =>
    Array.from({ length: size.rows }, (_, y) => terminal.buffer.active.getLine(y)?.translateToString()).join(
      '\n',
    );
  try {
    for (const end = Date.now() + PATIENCE_MS; !wanted.test(screen()); await setTimeout(100))
      if (!isRunning || Date.now() > end) throw new Error(`kata never showed ${wanted}:\n${screen()}`);
    await use(wanted.exec(screen())![0], terminal);
  } finally {
    if (isRunning) child.write('\x03');
    await exited;
  }
}

export function whilePreviewing(
  cwd: string,
  kata: string,
  use: (url: string) => Promise<void>,
): Promise<void> {
  return whileKataShows(cwd, ['preview', kata, '--no-open', '--port', '0'], /http:\S+/, use);
}
