import { realpathSync } from 'node:fs';
import { cacheFolder } from '../bundle/cache.ts';
import type { Layer, Limits } from '../results/schema.ts';
import { findSandbox } from './sandbox.ts';
import type { EngineOptions } from './types.ts';
import { workerFiles } from './worker-build/worker-files.ts';

/** How to start a worker, and the containment that this gives. */
export interface Launch {
  command: string[];
  layers: Layer[];
}

/** Node itself and the young generation take this much of a worker's memory. */
const OVERHEAD_MB = 128;

export async function planLaunch(limits: Limits, mode: EngineOptions['sandbox']): Promise<Launch> {
  const nodeFlags = [
    process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission',
    `--allow-fs-read=${cacheFolder()}`,
    '--frozen-intrinsics',
    '--disallow-code-generation-from-strings',
    `--max-old-space-size=${limits.memoryMb - OVERHEAD_MB}`,
    // Each page runs React anew, so V8 would keep dropping its compiled code as unused.
    '--no-flush-bytecode',
    '--no-warnings',
  ];
  const [sandbox, files] = await Promise.all([findSandbox(mode), workerFiles(nodeFlags)]);
  return {
    command: [...(sandbox ?? []), realpathSync(process.execPath), ...nodeFlags, ...files],
    layers: [
      'import-allow-list',
      'empty-environment',
      'permission-model',
      'frozen-intrinsics',
      ...(sandbox ? (['bubblewrap'] as const) : []),
    ],
  };
}
