import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import * as z from 'zod';
import { userPath } from '../../disk/user-folder.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { jsonText } from '../../reports/json.ts';
import { MAX_MINUTES } from '../../workspace/max-minutes.ts';
import { Manner } from '../../workspace/workspace-file.ts';

const FOLDER = 'interviews';
const VERSION = 1;

const MadePack = Manner.extend({
  version: z.literal(VERSION),
  /** That of the pack's folder. */
  name: z.string(),
  madeAt: z.iso.datetime(),
  katas: z.array(z.string()).min(1),
  /** Those that were drawn, in the order of their rules. */
  bugs: z.array(z.string()).optional(),
  minutes: z.int().min(1).max(MAX_MINUTES),
});

/** What `create` recorded of a pack on the interviewer's side, where no candidate can change it. */
export type MadePack = z.infer<typeof MadePack>;

/** `id` must have passed `PackId`, since it becomes part of a path. */
export function madePackFile(id: string): string {
  return userPath(FOLDER, `${id}.json`);
}

export function saveMadePack(id: string, terms: Omit<MadePack, 'version' | 'madeAt'>): void {
  const made: MadePack = { version: VERSION, madeAt: new Date().toISOString(), ...terms };
  mkdirSync(userPath(FOLDER), { recursive: true });
  writeFileAtomic.sync(madePackFile(id), jsonText(made));
}

export function readMadePack(id: string): MadePack | 'absent' | 'unreadable' {
  if (!existsSync(madePackFile(id))) return 'absent';
  try {
    return MadePack.parse(JSON.parse(decodeText(readFileSync(madePackFile(id)))));
  } catch {
    return 'unreadable';
  }
}

export function madePacks(): MadePack[] {
  const names = existsSync(userPath(FOLDER)) ? readdirSync(userPath(FOLDER)) : [];
  return names
    .map((name) => readMadePack(name.replace(/\.json$/, '')))
    .filter((made) => typeof made !== 'string');
}
