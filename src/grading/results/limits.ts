import type { Limits } from './schema.ts';

export const DEFAULT_SEED = 1;

export const DEFAULT_LIMITS: Limits = {
  checkSeconds: 10,
  memoryMb: 512,
  outputKb: 64,
  files: 500,
  sizeMb: 20,
  zipMb: 1024,
};

/** The flag that sets each limit. A refusal names it. */
export const LIMIT_FLAGS: Record<keyof Limits, string> = {
  checkSeconds: '--timeout',
  memoryMb: '--max-memory',
  outputKb: '--max-output',
  files: '--max-files',
  sizeMb: '--max-size',
  zipMb: '--max-zip',
};
