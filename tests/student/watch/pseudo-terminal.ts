import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { expect, onTestFinished, vi } from 'vitest';
import { CLI } from '../progress/temporary-workspace.ts';

/** Runs the CLI in a real pseudo-terminal, and reads its screen as a person would. A concurrent test gives its own `onFinished`. */
export function runInTerminal(
  cwd: string,
  args: string[],
  { cols = 80, rows = 24, cli = CLI, env = process.env, onFinished = onTestFinished } = {},
) {
  const terminal = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const child = spawn(process.execPath, [cli, ...args], { cwd, env, cols, rows, name: 'xterm-256color' });
  let exitCode: number | undefined;
  child.onData((data) => terminal.write(data));
  const exited = new Promise<number>((resolve) =>
    child.onExit((event) => resolve((exitCode = event.exitCode))),
  );
  onFinished(async () => {
    if (exitCode === undefined) child.kill();
    await exited;
  });
  const screen = () => {
    const buffer = terminal.buffer.active;
    return Array.from({ length: buffer.length }, (_, y) =>
      buffer.getLine(y).translateToString(true, 0, terminal.cols).trimEnd(),
    ).join('\n');
  };
  return {
    screen,
    exited,
    terminal,
    press: (keys: string) => child.write(keys),
    shows: (text: string | RegExp) =>
      vi.waitFor(() => expect(screen()).toMatch(text), { timeout: 60_000, interval: 10 }),
    resize: (newCols: number, newRows: number) => {
      terminal.resize(newCols, newRows);
      child.resize(newCols, newRows);
    },
  };
}
