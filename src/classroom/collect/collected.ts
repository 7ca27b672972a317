import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { UsageError } from '../../text/usage-error.ts';

export const COLLECTED = 'collected.json';

const Entry = z.object({
  folder: z.string().regex(/^[\p{L}\p{M}\p{N}_-]+$/u),
  /** The surest thing that the roster knows the student by. */
  student: z.string(),
  commit: z.string().optional(),
  committedAt: z.string().optional(),
  /** When each kata's folder last changed. */
  katas: z.record(z.string(), z.string()).optional(),
  /** Why the work is not known. With neither this nor a commit, there was none in time. */
  problem: z.string().optional(),
  notes: z.array(z.string()).optional(),
});

const Collected = z.object({ version: z.literal(1), students: z.array(Entry) });

export type Entry = z.infer<typeof Entry>;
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
