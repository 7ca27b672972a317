import { emitKeypressEvents, type Key } from 'node:readline';

/** A second screen, so that the user's scrollback is as they left it; no cursor; long lines cut, not wrapped. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l';
const LEAVE = '\x1b[?7h\x1b[?25h\x1b[?1049l';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface Terminal {
  draw(lines: readonly string[]): void;
  /** Gives the terminal to another program, until `use` returns. */
  lend<Result>(use: () => Result): Result;
  close(): void;
}

export function hasTerminal(): boolean {
  return process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== 'dumb';
}

/** For before the engine is made: its first start builds caches for some seconds. */
export function sayGettingReady(): void {
  if (hasTerminal()) console.log('Getting ready…');
}

/** Takes over the terminal. Ctrl+C, Ctrl+D and signals arrive as `onQuit`. */
export function openTerminal(events: {
  onKey: (name: string) => void;
  onResize: () => void;
  onQuit: () => void;
}): Terminal {
  const { stdin, stdout } = process;
  const onKeypress = (_text: string, { name = '', ctrl, meta }: Key): void => {
    if (ctrl && (name === 'c' || name === 'd')) events.onQuit();
    else if (!ctrl && (!meta || name === 'escape')) events.onKey(name);
  };
  const leave = (): void => void stdout.write(LEAVE);
  emitKeypressEvents(stdin);
  stdin.setRawMode(true).on('keypress', onKeypress).resume();
  stdout.on('resize', events.onResize).write(ENTER);
  for (const signal of SIGNALS) process.on(signal, events.onQuit);
  process.on('exit', leave);
  return {
    // One write, over the old lines, so that nothing flickers.
    draw: (lines) => stdout.write(`\x1b[H${lines.map((line) => `\x1b[2K${line}`).join('\r\n')}`),
    lend(use) {
      stdin.setRawMode(false);
      leave();
      try {
        return use();
      } finally {
        stdin.setRawMode(true);
        stdout.write(ENTER);
      }
    },
    close() {
      for (const signal of SIGNALS) process.off(signal, events.onQuit);
      process.off('exit', leave);
      stdout.off('resize', events.onResize);
      stdin.off('keypress', onKeypress).setRawMode(false).pause();
      leave();
    },
  };
}
