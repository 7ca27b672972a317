import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod';
import type { Files } from '../grading/intake/work.ts';
import type { SubmissionResult } from '../grading/results/schema.ts';
import { isNotStarted } from '../reports/status.ts';
import { clip } from '../text/clip.ts';

/** One student's files by kata. Asked for a student at a time, so that a class is never in memory at once. */
export type Sources = (submissionId: string) => Promise<ReadonlyMap<string, Files>>;

const SavedCode = z.object({
  version: z.literal(1),
  files: z.array(z.object({ kata: z.string(), name: z.string(), text: z.string() })),
});

export type CodeFile = z.infer<typeof SavedCode>['files'][number];

const FOLDER = 'code';
const SAVED_NAME = /^[0-9a-f]{32}\.json$/;
const CODE_NAME = /\.([cm]?[jt]sx?|s?css|sass)$/i;
const APP_NAME = /^(src\/)?app\.[jt]sx?$/i;
const CHARACTERS_PER_KATA = 100_000;

/** The code that reports show: scripts and styles, the App file first, and a bounded amount per kata. */
export function codeToShow(submission: SubmissionResult, sources: ReadonlyMap<string, Files>): CodeFile[] {
  return submission.katas
    .filter((kata) => !isNotStarted(kata))
    .flatMap(({ id }) => {
      let room = CHARACTERS_PER_KATA;
      return [...(sources.get(id) ?? [])]
        .filter(([name]) => CODE_NAME.test(name))
        .sort(([a], [b]) => Number(APP_NAME.test(b)) - Number(APP_NAME.test(a)) || (a < b ? -1 : 1))
        .map(([name, bytes]) => {
          const text = clip(new TextDecoder().decode(bytes), Math.max(room, 1));
          room -= text.length;
          return { kata: id, name, text };
        });
    });
}

/** Keeps a student's code in an output folder, where a merge will look for it. */
export async function saveCode(dir: string, submissionId: string, files: CodeFile[]): Promise<void> {
  await mkdir(path.join(dir, FOLDER), { recursive: true });
  await writeFile(path.join(dir, FOLDER, savedName(submissionId)), JSON.stringify({ version: 1, files }));
}

export async function readSavedCode(dirs: readonly string[], submissionId: string): Promise<CodeFile[]> {
  const name = savedName(submissionId);
  const file = dirs.map((dir) => path.join(dir, FOLDER, name)).find((candidate) => existsSync(candidate));
  if (!file) throw new Error(`${FOLDER}/${name} is missing`);
  return SavedCode.parse(JSON.parse(await readFile(file, 'utf8'))).files;
}

/** The code that earlier runs, such as shards, saved in their output folders. */
export function savedSources(dirs: readonly string[]): Sources {
  return async (submissionId) => {
    const katas = new Map<string, Map<string, Uint8Array>>();
    for (const { kata, name, text } of await readSavedCode(dirs, submissionId)) {
      katas.set(kata, (katas.get(kata) ?? new Map<string, Uint8Array>()).set(name, Buffer.from(text)));
    }
    return katas;
  };
}

/** The paths of the code that an earlier run saved in `dir`, and of nothing that we did not write. */
export function savedCodeFiles(dir: string): string[] {
  const folder = path.join(dir, FOLDER);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => SAVED_NAME.test(name)).map((name) => `${FOLDER}/${name}`);
}

function savedName(submissionId: string): string {
  return `${createHash('sha256').update(submissionId).digest('hex').slice(0, 32)}.json`;
}
