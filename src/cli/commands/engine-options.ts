import type { EngineOptions } from '../../grading/engine/types.ts';
import type { BrowserMode, Limits } from '../../grading/results/schema.ts';

/** What `withEngineFlags` adds to a command's options. */
export interface EngineFlags {
  jobs?: number;
  sandbox: 'auto' | 'required' | 'off';
  browser: BrowserMode;
  timeout: number;
  maxMemory: number;
  maxOutput: number;
  maxFiles: number;
  maxSize: number;
  maxZip: number;
}

export function engineOptions(flags: EngineFlags): EngineOptions & { limits: Limits } {
  return {
    jobs: flags.jobs,
    sandbox: flags.sandbox,
    browser: flags.browser,
    limits: {
      checkSeconds: flags.timeout,
      memoryMb: flags.maxMemory,
      outputKb: flags.maxOutput,
      files: flags.maxFiles,
      sizeMb: flags.maxSize,
      zipMb: flags.maxZip,
    },
  };
}
