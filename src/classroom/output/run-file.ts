import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { slashPath } from '../../disk/slash-path.ts';
import { jsonText } from '../../reports/json.ts';
import { readStored } from '../record/stored.ts';

export const RUN_FILE = 'kata-run.json';
/** A shard keeps the roster that it was graded by, for a merge on another machine. */
export const SHARD_ROSTER = 'shard-roster';

const RunFile = z.object({
  version: z.literal(1),
  gradedAt: z.iso.datetime(),
  /** Both from the output folder, with forward slashes. */
  course: z.string().optional(),
  roster: z.string().optional(),
  areKatasInferred: z.boolean().optional(),
  similar: z.boolean().optional(),
  /** Those that came of reading the hand-ins. The others are worked out with the marks. */
  notices: z.array(z.string()),
});

/** What `merge` and `mark` need to know of the run that wrote a folder. */
export type RunFile = Omit<z.infer<typeof RunFile>, 'version'>;

/** The files that record `run` in `dir`, by name. `shardRoster` is a file to copy there. */
export function runFiles(
  dir: string,
  run: RunFile,
  shardRoster: string | undefined,
): Record<string, string | Uint8Array> {
  const [course, roster] = [run.course, run.roster].map((file) => file && slashPath(dir, file));
  return {
    [RUN_FILE]: jsonText({ version: 1, ...run, course, roster: shardRoster ? SHARD_ROSTER : roster }),
    ...(shardRoster && { [SHARD_ROSTER]: readFileSync(shardRoster) }),
  };
}

/** With paths that can be opened, where their files are still there. */
export function readRun(dir: string): RunFile | undefined {
  const { data } = readStored<RunFile | undefined>(path.join(dir, RUN_FILE), RunFile, undefined);
  const found = (file: string | undefined): string | undefined =>
    file && [path.isAbsolute(file) ? file : path.join(dir, file)].find((one) => existsSync(one));
  return data && { ...data, course: found(data.course), roster: found(data.roster) };
}
