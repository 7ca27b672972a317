import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import * as z from 'zod';
import { type KataResult, Replay } from '../grading/results/schema.ts';

export const REPLAYS_FOLDER = 'replays';
const SAVED_NAME = /^[0-9a-f]{32}\.json\.br$/;
const MOST_UNPACKED_BYTES = 32_000_000;
/** Quick, and it looks far enough back to keep once the CSS that every failure repeats. */
const PACKING = { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } };

/** One for each of a kata's checks, in order. */
const SavedReplays = z.object({
  version: z.literal(1),
  replays: z.array(Replay.nullable()),
});

/** Keeps a result's replays in a file of their own, so that a class's are never in its results or in memory at once. */
export function saveReplays(dir: string, result: KataResult): void {
  const replays = result.checks.map(({ failure }) => failure?.replay ?? null);
  if (!replays.some(Boolean)) return;
  write(dir, result, brotliCompressSync(JSON.stringify({ version: 1, replays }), PACKING));
}

/** Brings a result's replays into `dir`, from the first of `folders` that has them. */
export function copyReplays(folders: readonly string[], dir: string, result: KataResult): void {
  if (!result.checks.some(({ failure }) => failure)) return;
  const file = folders.map((folder) => fileOf(folder, result)).find((one) => existsSync(one));
  try {
    if (file) write(dir, result, readFileSync(file));
  } catch {
    // It costs the pictures on a page, never a mark.
  }
}

/** `shown` is `result` as its reader may see it. A check whose failure was taken out of it gets no replay. */
export function withSavedReplays(dir: string, result: KataResult, shown: KataResult): KataResult {
  const replays = read(fileOf(dir, result));
  const checks = shown.checks.map((check, index) =>
    check.failure ? { ...check, failure: { ...check.failure, replay: replays[index] ?? undefined } } : check,
  );
  return { ...shown, checks };
}

/** The paths of the replays that an earlier run saved in `dir`, and of nothing that we did not write. */
export function savedReplayFiles(dir: string): string[] {
  const folder = path.join(dir, REPLAYS_FOLDER);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => SAVED_NAME.test(name)).map((name) => `${REPLAYS_FOLDER}/${name}`);
}

function write(dir: string, result: KataResult, bytes: Uint8Array): void {
  mkdirSync(path.join(dir, REPLAYS_FOLDER), { recursive: true });
  writeFileSync(fileOf(dir, result), bytes);
}

function read(file: string): z.infer<typeof SavedReplays>['replays'] {
  try {
    const text = brotliDecompressSync(readFileSync(file), { maxOutputLength: MOST_UNPACKED_BYTES });
    return SavedReplays.parse(JSON.parse(text.toString())).replays;
  } catch {
    // Never saved, or damaged: the failures are told without pictures.
    return [];
  }
}

/** Named for the work and its failures, so a result that is reused, merged or kept from an earlier run finds its own. */
function fileOf(dir: string, { id, workHash, judge, checks }: KataResult): string {
  const stories = checks.map(({ id, failure }) => [id, failure?.steps, failure?.expected, failure?.saw]);
  const hash = createHash('sha256').update(JSON.stringify([id, workHash, judge, stories]));
  return path.join(dir, REPLAYS_FOLDER, `${hash.digest('hex').slice(0, 32)}.json.br`);
}
