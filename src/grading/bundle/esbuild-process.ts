import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';

interface Starting extends ChildProcess {
  spawn(options: { args: string[]; stdio: unknown }): unknown;
}

let service: ChildProcess | undefined;

// esbuild's API keeps its process to itself, and lets it print a crash to our terminal: hundreds of lines of Go's stack.
subscribe('child_process', (message) => {
  const { process: child } = message as { process: Starting };
  const start = child.spawn.bind(child);
  child.spawn = (options) => {
    if (!options.args.at(-2)?.startsWith('--service=')) return start(options);
    service = child;
    return start({ ...options, stdio: ['pipe', 'pipe', 'ignore'] });
  };
});

/** The process that serves esbuild's builds. It ends by itself within a second of this one. */
export function esbuildProcess(): ChildProcess | undefined {
  return service;
}
