import { createHash } from 'node:crypto';
import * as z from 'zod';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { PackId } from '../../workspace/workspace-file.ts';

/** In a pack and in a hand-in alike: `record/timeline.jsonl`, and each saved file as `record/files/<sha256>`. */
export const RECORD = { folder: 'record', timeline: 'timeline.jsonl', files: 'files' } as const;
export const RECORD_VERSION = 1;

/** A save every second for a working day. */
const MOST_LINES = 30_000;

const FilePath = z
  .string()
  .max(500)
  .refine((path) => path.split(/[\\/]/).every((name) => !['', '.', '..'].includes(name)));

const Stamp = z.object({ version: z.literal(RECORD_VERSION), at: z.iso.datetime() });

const Save = Stamp.extend({
  type: z.literal('save'),
  kata: z.string().max(100),
  files: z.array(z.tuple([FilePath, z.hash('sha256')])),
  untouched: z.boolean(),
  /** The basic checks that passed. Absent for files that were recorded without being graded. */
  passed: z.int().min(0).optional(),
  /** Whether the loop or the preview saw it happen. Otherwise it may stand for many saves, made at any time since the last. */
  watched: z.boolean().optional(),
  /** The latest date of the files that changed. */
  editedAt: z.iso.datetime().optional(),
});

const RecordEvent = z.discriminatedUnion('type', [
  // `seen` is the first look after the deadline: every task was then as last recorded.
  Stamp.extend({ type: z.enum(['start', 'seen', 'hand-in']), pack: PackId }),
  Save,
]);

export type RecordEvent = z.infer<typeof RecordEvent>;
export type Save = z.infer<typeof Save>;

/** One event a line, so that a crash or a bad edit costs that line alone. */
export function parseEvents(bytes: Uint8Array): { events: RecordEvent[]; unreadable: number } {
  const lines = decodeText(bytes)
    .split('\n', MOST_LINES + 1)
    .filter((line) => line.trim() !== '');
  const events = lines.slice(0, MOST_LINES).flatMap((line) => parseEvent(line) ?? []);
  return { events, unreadable: lines.length - events.length };
}

export function parseEvent(line: string): RecordEvent | undefined {
  try {
    return RecordEvent.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

export function contentHash(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}
