import { spawnSync } from 'node:child_process';
import launchEditor from 'launch-editor';
import type { Terminal } from './terminal.ts';

const IN_TERMINAL = /^(?:\S*[\\/])?(n?vim?|nano|pico|micro|hx|emacs)(\s|$)/;

/** Opens a file in the student's editor: the one that they name, or else one that is running. */
export function openEditor(
  file: string,
  line: number,
  terminal: Terminal,
  onError: (message: string) => void,
): void {
  const { VISUAL, EDITOR, TERM_PROGRAM } = process.env;
  const named = TERM_PROGRAM === 'vscode' ? 'code' : VISUAL || EDITOR;
  const complain = (): void =>
    onError(`No editor could be started. Set EDITOR to yours, or open ${file} yourself.`);
  if (named && IN_TERMINAL.test(named)) {
    const [program = '', ...flags] = named.split(/\s+/);
    if (terminal.lend(() => spawnSync(program, [...flags, `+${line}`, file], { stdio: 'inherit' })).error)
      complain();
  } else launchEditor(`${file}:${line}`, named || undefined, complain);
}
