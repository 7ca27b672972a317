import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, vi } from 'vitest';
import { write } from '../../scratch.ts';
import { runInTerminal } from '../../student/watch/pseudo-terminal.ts';
import { env as userEnv, KATA } from '../npm.ts';
import type { Step } from './read-guide.ts';

const KEYS = { Enter: '\r', 'Ctrl+C': '\x03' };

/** Words that bash and PowerShell read alike. PowerShell takes a bare comma for a list. */
const PORTABLE = /^(?:(?:[\w./-]+|"[\w ,./-]+")(?: |$))+$/;

const squeeze = (text: string) => text.replace(/\s+/g, ' ').trim();

/** Spacing is free, and … stands for anything. */
function quoting(output: string): RegExp {
  const parts = output.split('…').map((part) => squeeze(part).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(parts.join('.*'));
}

function patched(text: string, diff: string): string {
  const without = (sign: string) =>
    diff
      .trimEnd()
      .split('\n')
      .flatMap((line) => (line.startsWith(sign) ? [] : line.slice(1)))
      .join('\n');
  const around = text.split(without('+'));
  expect(around, `The file must hold this once:\n${without('+')}`).toHaveLength(2);
  return around.join(without('-'));
}

/** Does the steps as a reader would, in a terminal. A command exits with 0, or with 1 if its quoted output has a ✗ or ○. */
export async function followGuide(
  steps: Step[],
  start: string,
  settings: Record<string, string>,
  onFinished?,
) {
  const env = { ...userEnv, ...settings };
  const folders = [start];
  const at = (name: string) => path.resolve(folders.at(-1), name);
  let running;

  async function finish() {
    if (!running) return;
    const { command, exited, status, screen } = running;
    running = undefined;
    expect(await exited, `${command}\n${screen()}`).toBe(status);
  }

  function type(command: string) {
    expect(command).toMatch(PORTABLE);
    const [program, ...args] = command.match(/"[^"]+"|\S+/g).map((word) => word.replaceAll('"', ''));
    if (program === 'pushd') return folders.push(at(args[0]));
    if (program === 'popd') return folders.pop();
    if (program === 'cp') return cpSync(at(args.at(-2)), at(args.at(-1)), { recursive: args[0] === '-r' });
    const npm = process.env.npm_execpath;
    if (!npm) throw new Error('Run this test with "npm run test:install".');
    const isKata = program === 'npx' && args[0] === 'kata';
    if (!isKata) expect(['node', 'npm']).toContain(program);
    const [cli, ...rest] =
      program === 'node' ? args : [npm, ...(isKata ? [...KATA, ...args.slice(1)] : args)];
    // So wide that the terminal cuts no word in two.
    running = {
      command,
      status: 0,
      ...runInTerminal(at('.'), rest, { cli, env, onFinished, cols: 400, rows: 40 }),
    };
  }

  async function see(output: string) {
    const { command, screen, exited } = running;
    const look = () => expect(squeeze(screen()), `${command}\n${screen()}`).toMatch(quoting(output));
    let hasExited = false;
    void exited.then(() => (hasExited = true));
    await vi
      .waitUntil(() => hasExited || quoting(output).test(squeeze(screen())), { timeout: 300_000 })
      .catch(look);
    // The last of the output may come after the exit.
    if (hasExited) await vi.waitFor(look);
    if (/^[✗○]/m.test(output)) running.status = 1;
  }

  for (const step of steps) {
    if ('command' in step) await finish().then(() => type(step.command));
    else if ('output' in step) await see(step.output);
    else if ('key' in step) running.press(KEYS[step.key] ?? step.key);
    else {
      const text = 'code' in step ? step.code : patched(readFileSync(at(step.file), 'utf8'), step.diff);
      write(at('.'), { [step.file]: text });
    }
  }
  await finish();
}
