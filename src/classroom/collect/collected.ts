import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { UsageError } from '../../text/usage-error.ts';

export const COLLECTED = 'collected.json';

const KataTimes = z.record(z.string(), z.string());

const CollectedRepo = z.object({
  folder: z.string().regex(/^[\p{L}\p{M}\p{N}_-]+$/u),
  /** The surest thing that the roster knows the student by. */
  student: z.string(),
  commit: z.string().optional(),
  committedAt: z.string().optional(),
  /** When anything that grading reads last changed. */
  changedAt: z.string().optional(),
  /** The same for each kata's folder. */
  katas: KataTimes.optional(),
  /** Both by author dates, if any is earlier. */
  authored: z.object({ at: z.string(), katas: KataTimes.optional() }).optional(),
  /** The commit's work was authored before the cut-off, but committed after it. */
  pastCutOff: z.boolean().optional(),
  /** Why the work is not known. With neither this nor a commit, there was none in time. */
  problem: z.string().optional(),
  notes: z.array(z.string()).optional(),
});

const Collected = z.object({ version: z.literal(1), students: z.array(CollectedRepo) });

export type CollectedRepo = z.infer<typeof CollectedRepo>;
export type Collected = z.infer<typeof Collected>;

/** What `kata collect` recorded in `dir`, if it made that folder. */
export function readCollected(dir: string): Collected | undefined {
  const file = path.join(dir, COLLECTED);
  if (!existsSync(file)) return undefined;
  try {
    return Collected.parse(JSON.parse(decodeText(readFileSync(file))));
  } catch {
    throw new UsageError(
      `"${file}" is damaged, or is from a newer version of kata. Collect into a new folder.`,
    );
  }
}
