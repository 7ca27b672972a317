import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { workHash } from '../grading/intake/work-hash.ts';
import type { ReadyWork } from '../grading/intake/work.ts';
import { type KataResult, Results } from '../grading/results/schema.ts';

export const CACHE_FOLDER = '.kata-cache';

const VERSION = 1;
const Saved = z.object({
  version: z.literal(VERSION),
  result: Results.shape.submissions.element.shape.katas.element,
});

/** A file per result, named for all that the result depends on. */
export interface ResultCache {
  get(key: string): KataResult | undefined;
  set(key: string, result: KataResult): void;
}

/** `grading` is all that is not the work: the grader, the seed, the limits and the containment. */
export function cacheKey(work: ReadyWork, grading: unknown): string {
  const parts = [grading, workHash(work), work.entry, work.untouched, work.notes];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

export function openResultCache(outDir: string): ResultCache {
  const dir = path.join(outDir, CACHE_FOLDER);
  mkdirSync(dir, { recursive: true });
  const fileOf = (key: string): string => path.join(dir, `${key}.json`);
  return {
    get(key) {
      try {
        const saved: unknown = JSON.parse(readFileSync(fileOf(key), 'utf8'));
        // Not the parsed copy, whose fields are in another order: a rerun writes the same bytes.
        return Saved.safeParse(saved).success ? (saved as z.infer<typeof Saved>).result : undefined;
      } catch {
        // Never saved, or cut short by a kill: either way it is graded again.
        return undefined;
      }
    },
    set(key, result) {
      // The grader's own fault may not happen twice.
      if (result.status !== 'error') writeFileSync(fileOf(key), JSON.stringify({ version: VERSION, result }));
    },
  };
}
