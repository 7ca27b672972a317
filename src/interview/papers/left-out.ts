import * as z from 'zod';
import { counted } from '../../reports/wording.ts';
import { RECORD } from '../record/events.ts';
import type { LeftOut } from '../survey-disk.ts';

/** In a hand-in: what the candidate was told stayed behind. */
export const LEFT_OUT_FILE = `${RECORD.folder}/left-out.json`;
export const LeftOutList = z.array(z.object({ path: z.string(), why: z.string() }));

const MOST_IN_FOLDER = 5;

/** Many files of one folder that stayed behind for one reason are named by the folder. */
export function foldLeftOut(all: readonly LeftOut[]): LeftOut[] {
  const groups = new Map<string, LeftOut[]>();
  const folderOf = ({ path }: LeftOut): string => /^(exercises\/[^/]+\/)?[^/]+\/(?=.)/.exec(path)?.[0] ?? '';
  for (const one of all.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    const key = `${folderOf(one) || one.path}\n${one.why}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(one);
  }
  return [...groups.values()].flatMap((group) =>
    group.length > MOST_IN_FOLDER
      ? { path: `${folderOf(group[0]!)} (${counted(group.length, 'file')})`, why: group[0]!.why }
      : group,
  );
}

export function leftOutText({ path, why }: LeftOut): string {
  return `${path}: it ${why}.`;
}
