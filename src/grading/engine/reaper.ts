import type { ChildProcess } from 'node:child_process';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Whether children lead their own process group. On Windows that would open a console for each. */
export const OWN_GROUP = process.platform !== 'win32';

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
  living.forEach(killTree);
}

/** Kills a child with its process group, since bubblewrap forks before it ties its child's life to its own. */
export function killTree(child: ChildProcess): void {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  try {
    process.kill(OWN_GROUP ? -child.pid : child.pid, 'SIGKILL');
  } catch {
    // It has gone already.
  }
  child.stdin?.destroy();
}

function onSignal(signal: NodeJS.Signals): void {
  // A command with a handler of its own ends the process itself.
  if (process.listenerCount(signal) > 1) return;
  killAll();
  listen('off');
  process.kill(process.pid, signal);
}
