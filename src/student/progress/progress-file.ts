import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import * as z from 'zod';
import { UsageError } from '../../text/usage-error.ts';
import { whenFree } from '../../disk/files.ts';

const VERSION = 1;

export const KataProgress = z.object({
  /** The latest verdict. */
  passed: z.boolean().default(false),
  /** The solution may be shown: the kata has passed once, or the student asked for it. */
  revealed: z.boolean().default(false),
  /** The `workHash` of the files that the latest verdict is about. */
  graded: z.string().optional(),
  /** The `graderFingerprint` of the grader that gave it. */
  grader: z.string().optional(),
  /** Who gave it. */
  judge: z.enum(['browser', 'emulator']).optional(),
  /** The last stage that has opened, in a kata that has stages. */
  stage: z.int().min(1).optional(),
  /** How many hints were given, by check id. */
  hints: z.record(z.string(), z.int().min(0)).default({}),
});

const ProgressFile = z.object({
  version: z.literal(VERSION),
  /** The kata last opened in the watch loop or the preview. */
  current: z.string().optional(),
  /** The places that have said how things work. */
  welcomed: z.array(z.string()).optional(),
  katas: z.record(z.string(), KataProgress),
});

export type KataProgress = z.infer<typeof KataProgress>;
export type ProgressFile = z.infer<typeof ProgressFile>;

/** A missing file is no progress. A damaged one is set aside, and `warn` is told. */
export function readProgressFile(file: string, warn: (message: string) => void): ProgressFile {
  const empty: ProgressFile = { version: VERSION, katas: {} };
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(readFileSync(file)));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return empty;
    if (!(error instanceof SyntaxError)) throw error;
  }
  const parsed = ProgressFile.safeParse(json);
  if (parsed.success) return parsed.data;
  if (z.object({ version: z.int().gt(VERSION) }).safeParse(json).success) {
    throw new UsageError(
      '.kata/progress.json was written by a newer version of react-katas. Update this one, or move the file away to have progress rebuilt.',
    );
  }
  const aside = `progress.damaged-${Date.now()}.json`;
  whenFree(() => renameSync(file, path.join(path.dirname(file), aside)));
  warn(
    `Your progress file was damaged, so it was set aside as .kata/${aside}. Your work is safe, and progress is rebuilt by grading it.`,
  );
  return empty;
}

export function writeProgressFile(file: string, progress: ProgressFile): void {
  mkdirSync(path.dirname(file), { recursive: true });
  // No fsync: it would slow every save, and a file lost to a power cut is rebuilt.
  whenFree(() => writeFileAtomic.sync(file, `${JSON.stringify(progress, null, 2)}\n`, { fsync: false }));
}
