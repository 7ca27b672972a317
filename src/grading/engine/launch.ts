import { realpathSync } from 'node:fs';
import { cachedFile, cacheFolder } from '../bundle/cache.ts';
import type { Layer, Limits } from '../results/schema.ts';
import { findSandbox } from './sandbox.ts';
import type { EngineOptions } from './types.ts';
import { workerFiles } from './worker-build/worker-files.ts';

/** How to start a worker, and the containment that this gives. */
export interface Launch {
  command: string[];
  layers: Layer[];
  /** bubblewrap's path, where it works and may be used. */
  bwrap?: string;
}

/** Node itself and the young generation take this much of a worker's memory. */
const OVERHEAD_MB = 128;
const FIRST_HEAP_MB = 128;
/** A page can reach the worker's own `toString`, and would read a test with it. This runs before that is frozen. */
const NO_SOURCE = `'use strict'; Function.prototype.toString = () => 'function () { [native code] }';`;

export async function planLaunch(limits: Limits, mode: EngineOptions['sandbox']): Promise<Launch> {
  const heapMb = limits.memoryMb - OVERHEAD_MB;
  const nodeFlags = [
    process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission',
    `--allow-fs-read=${cacheFolder()}`,
    `--require=${await cachedFile('no-source.cjs', async () => NO_SOURCE)}`,
    '--frozen-intrinsics',
    '--disallow-code-generation-from-strings',
    `--max-old-space-size=${heapMb}`,
    // Each page runs React anew, so V8 would keep dropping its compiled code as unused.
    '--no-flush-bytecode',
    // A worker's own code fills the usual first heap, which would be collected over and over as it grew.
    `--initial-old-space-size=${Math.min(FIRST_HEAP_MB, heapMb)}`,
    // What V8 optimises in one page is lost with that page, so it waits longer. Later Nodes lack this flag.
    ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=600000'] : []),
    '--no-warnings',
  ];
  const [sandbox, files] = await Promise.all([findSandbox(mode), workerFiles(nodeFlags)]);
  return {
    command: [...(sandbox ?? []), realpathSync(process.execPath), ...nodeFlags, ...files],
    bwrap: sandbox?.[0],
    layers: [
      'import-allow-list',
      'empty-environment',
      'permission-model',
      'frozen-intrinsics',
      ...(sandbox ? (['bubblewrap'] as const) : []),
    ],
  };
}
