import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { workHash } from '../grading/intake/work-hash.ts';
import type { ReadyWork } from '../grading/intake/work.ts';
import { Results } from '../grading/results/schema.ts';

export const CACHE_FOLDER = '.kata-cache';

const VERSION = 2;
const Saved = z.object({
  version: z.literal(VERSION),
  result: Results.shape.submissions.element.shape.katas.element,
  inputs: z.array(z.string()),
  digest: z.string(),
});

/** A result, with the inputs of its `Basis` and their digest at the time. It holds for as long as that does. */
type SavedResult = Omit<z.infer<typeof Saved>, 'version'>;

/** A file per result, named for all that is known of it before the work is bundled. */
export interface ResultCache {
  /** Replays wait here too, for the feedback pages, whether or not their result is saved. */
  readonly dir: string;
  get(key: string): SavedResult | undefined;
  set(key: string, saved: SavedResult): void;
}

/** `grading` is all that is not the work: the grader, the seed, the limits, the containment and the judge. */
export function cacheKey(work: ReadyWork, grading: unknown): string {
  const { entry, project, untouched, notes } = work;
  const parts = [grading, workHash(work), entry, project, [...project.pins], untouched, notes];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

export function openResultCache(outDir: string): ResultCache {
  const dir = path.join(outDir, CACHE_FOLDER);
  mkdirSync(dir, { recursive: true });
  const fileOf = (key: string): string => path.join(dir, `${key}.json`);
  return {
    dir,
    get(key) {
      try {
        const saved: unknown = JSON.parse(readFileSync(fileOf(key), 'utf8'));
        // Not the parsed copy, whose fields are in another order: a rerun writes the same bytes.
        return Saved.safeParse(saved).success ? (saved as SavedResult) : undefined;
      } catch {
        // Never saved, or cut short by a kill: either way it is graded again.
        return undefined;
      }
    },
    set(key, saved) {
      writeFileSync(fileOf(key), JSON.stringify({ version: VERSION, ...saved }));
    },
  };
}
