import type { ChildProcess } from 'node:child_process';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const living = new Set<ChildProcess>();

/** Sees that a child dies with this process, even one that is stuck in a loop. */
export function reapOnExit(child: ChildProcess): void {
  if (living.size === 0) listen('on');
  living.add(child);
  child.once('close', () => {
    living.delete(child);
    if (living.size === 0) listen('off');
  });
}

function listen(how: 'on' | 'off'): void {
  process[how]('exit', killAll);
  for (const signal of SIGNALS) process[how](signal, onSignal);
}

function killAll(): void {
  for (const child of living) child.kill('SIGKILL');
}

function onSignal(signal: NodeJS.Signals): void {
  // A command with a handler of its own ends the process itself.
  if (process.listenerCount(signal) > 1) return;
  killAll();
  listen('off');
  process.kill(process.pid, signal);
}
