import { type ChildProcess, spawn } from 'node:child_process';

/** Whether children lead their own process group. On Windows that would open a console for each. */
export const OWN_GROUP = process.platform !== 'win32';

/** Keeps the last whole line of `SIGNAL:GROUP` words, and acts on it when its input ends. */
const WATCH = `while read -r line; do groups=$line; done
for one in $groups; do kill -s "\${one%:*}" -- "-\${one#*:}"; done`;

const living = new Map<ChildProcess, string>();
let watcher: ChildProcess | undefined;

/**
 * Sees that a child, started with `detached: OWN_GROUP`, ends with this process, however that ends. A child in a loop
 * can notice nothing, so a shell waits on a pipe that the system closes for us. Windows needs none: there Node puts
 * its children in a job, which ends with it.
 */
export function reapOnExit(child: ChildProcess, signal: 'KILL' | 'TERM' = 'KILL'): void {
  // signal-exit cannot do this: no handler runs after `kill -9`, or when V8 runs out of memory.
  if (!OWN_GROUP || child.pid === undefined) return;
  living.set(child, `${signal}:${child.pid}`);
  tellWatcher();
  // From here on its number may be another process's.
  child.once('exit', () => {
    living.delete(child);
    tellWatcher();
  });
}

function tellWatcher(): void {
  watcher ??= startWatcher();
  watcher.stdin?.write(`${[...living.values()].join(' ')}\n`);
  if (living.size > 0) return;
  watcher.stdin?.end();
  watcher = undefined;
}

function startWatcher(): ChildProcess {
  // In a session of its own, it is spared what ends this process's group or terminal.
  const shell = spawn('/bin/sh', ['-c', WATCH], {
    env: {},
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  shell.on('error', () => {}).stdin?.on('error', () => {});
  return shell.once('exit', (_, signal) => {
    if (watcher !== shell || !signal) return;
    watcher = undefined;
    tellWatcher();
  });
}

/** Kills a child with its process group, since bubblewrap forks before it ties its child's life to its own. */
export function killTree(child: ChildProcess, signal: NodeJS.Signals = 'SIGKILL'): void {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  try {
    process.kill(OWN_GROUP ? -child.pid : child.pid, signal);
  } catch {
    // It has gone already.
  }
  child.stdin?.destroy();
}
