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

/**
 * `levels` counts brackets, elements and templates inside one another. `links` counts the operators, calls and
 * keywords of one chain, which a parser nests just the same. The bundler needs about 8 KB for each.
 */
export const MOST_NESTING = { levels: 1000, links: 20_000 };

/** The flag that sets each limit. A refusal names it. */
export const LIMIT_FLAGS: Record<keyof Limits, string> = {
  checkSeconds: '--timeout',
  memoryMb: '--max-memory',
  outputKb: '--max-output',
  files: '--max-files',
  sizeMb: '--max-size',
  zipMb: '--max-zip',
};
