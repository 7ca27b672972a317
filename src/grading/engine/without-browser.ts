import type { KataResult } from '../results/schema.ts';
export function withoutBrowser(_k: unknown, quick: KataResult, ..._: unknown[]): KataResult {
  return quick;
}
